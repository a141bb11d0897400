"""Values as the text that a vessel file has for them."""

import re
from typing import Any

from hullrules.files.notation import Notation

_THREE_DECIMALS = re.compile(r",\d{3}$")


def written(value: Any, notation: Notation) -> Any:
    """Plain fields with text for each value, which reads the same in this notation and with none stated."""
    if isinstance(value, str):
        return value
    if isinstance(value, dict):
        return {name: written(item, notation) for name, item in value.items()}
    if isinstance(value, list):
        return [written(item, notation) for item in value]
    if isinstance(value, bool):
        return str(value).lower()
    if notation.decimal_mark != ",":
        return str(value)
    digits, mark, exponent = str(value).replace(".", ",").partition("e")
    return digits + ("0" if _THREE_DECIMALS.search(digits) else "") + mark + exponent
