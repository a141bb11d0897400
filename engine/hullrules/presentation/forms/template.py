"""The public functions for templates."""

from collections.abc import Sequence
from pathlib import Path

from hullrules.errors import NOWHERE, Place, refusal
from hullrules.files.writing import write_atomically
from hullrules.presentation.forms.as_yaml import yaml_template
from hullrules.presentation.forms.entries import BlankGroup, said, sections
from hullrules.rulebook.cache import load_rules
from hullrules.rulebook.inputs import SHIP, Words
from hullrules.rulebook.model import RuleBook


def component_kinds(*, lang: str = "en", rules: RuleBook | None = None) -> dict[str, str]:
    """Each kind of component, with its title."""
    kinds = (rules or load_rules()).kinds
    return {name: said(kinds[name].title, _language(lang)) for name in sorted(kinds) if name != SHIP}


def template(kinds: Sequence[str] = (), *, lang: str = "en", rules: RuleBook | None = None) -> str:
    """A blank vessel file, with a component for each KIND or NAME=KIND."""
    return yaml_template(_sections(kinds, lang, rules), lang)


def write_template(
    path: str | Path, kinds: Sequence[str] = (), *, lang: str = "en", rules: RuleBook | None = None
) -> None:
    """Writes a blank vessel file (.yaml) or design workbook (.xlsx). It never replaces a file."""
    path = Path(path)
    if path.suffix.lower() == ".xlsx":
        from hullrules.presentation.forms.as_workbook import workbook_template

        content = workbook_template(_sections(kinds, lang, rules), lang)
    elif path.suffix.lower() in (".yaml", ".yml"):
        content = template(kinds, lang=lang, rules=rules).encode()
    else:
        raise refusal(Place(str(path)), "--out", "a template's name ends in .xlsx or .yaml")
    write_new(path, content)


def write_new(path: Path, content: bytes) -> None:
    """Raises InputError where the file exists."""
    try:
        _write_new(path, content)
    except FileExistsError:
        raise refusal(Place(str(path)), "--out", "exists already, and may be filled in; choose another name") from None
    except OSError as error:
        raise refusal(Place(str(path)), "--out", f"cannot be written: {error.strerror}") from None


def _write_new(path: Path, content: bytes) -> None:
    path.touch(exist_ok=False)
    try:
        write_atomically(path, content)
    except BaseException:
        path.unlink()
        raise


def _sections(kinds: Sequence[str], lang: str, rules: RuleBook | None) -> list[BlankGroup]:
    return sections(rules or load_rules(), [kinds] if isinstance(kinds, str) else kinds, _language(lang))


def _language(lang: str) -> str:
    if lang not in Words._fields:
        raise refusal(NOWHERE, "--lang", f"'{lang}' is not a choice; expected one of: {', '.join(Words._fields)}")
    return lang
