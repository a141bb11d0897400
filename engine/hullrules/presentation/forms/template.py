"""The public functions for templates."""

from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from hullrules.api.functions import readable_inputs
from hullrules.errors import Place, refusal
from hullrules.files.writing import write_atomically
from hullrules.intake.known import fields_from, read_known
from hullrules.messages import message
from hullrules.presentation.forms.as_yaml import yaml_template
from hullrules.presentation.forms.entries import FormSection, components_wanted, said, sections
from hullrules.presentation.language import Language, language
from hullrules.rulebook.cache import load_rules
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook


def component_kinds(*, lang: str = "en", rules: RuleBook | None = None) -> dict[str, str]:
    """Each kind of component, with its title."""
    kinds, tr = (rules or load_rules()).kinds, language(lang)
    return {name: said(kinds[name].title, tr) for name in sorted(kinds) if name != SHIP}


def template(
    kinds: Sequence[str] = (),
    *,
    lang: str = "en",
    rules: RuleBook | None = None,
    contract: date | str | None = None,
    type: str | Sequence[str] = (),
    known: Mapping[str, object] | None = None,
) -> str:
    """A vessel file to fill in, with a component for each KIND or NAME=KIND.

    `contract`, `type` and `known` (as --set) are filled in, and what cannot then be read is left out.
    """
    tr = language(lang)
    return yaml_template(_sections(kinds, _settings(contract, type, known), tr, rules), tr)


def write_template(
    path: str | Path,
    kinds: Sequence[str] = (),
    *,
    lang: str = "en",
    rules: RuleBook | None = None,
    contract: date | str | None = None,
    type: str | Sequence[str] = (),
    known: Mapping[str, object] | None = None,
) -> None:
    """Writes what `template` gives as a vessel file (.yaml) or design workbook (.xlsx). It never replaces a file."""
    path, tr = Path(path), language(lang)
    if path.suffix.lower() not in (".xlsx", ".yaml", ".yml"):
        raise refusal(Place(str(path)), "--out", message("a template's name ends in .xlsx or .yaml"))
    form = _sections(kinds, _settings(contract, type, known), tr, rules)
    if path.suffix.lower() == ".xlsx":
        from hullrules.presentation.forms.as_workbook import workbook_template

        write_new(path, workbook_template(form, tr))
    else:
        write_new(path, yaml_template(form, tr).encode())


def write_new(path: Path, content: bytes) -> None:
    """Raises InputError where the file exists."""
    try:
        _write_new(path, content)
    except FileExistsError:
        raise refusal(
            Place(str(path)), "--out", message("exists already, and may be filled in; choose another name")
        ) from None
    except OSError as error:
        raise refusal(Place(str(path)), "--out", message("cannot be written: {cause}", cause=error.strerror)) from None


def _write_new(path: Path, content: bytes) -> None:
    path.touch(exist_ok=False)
    try:
        write_atomically(path, content)
    except BaseException:
        path.unlink()
        raise


def _settings(
    contract: date | str | None, types: str | Sequence[str], known: Mapping[str, object] | None
) -> list[tuple[str, object]]:
    typed = (("type", one) for one in ([types] if isinstance(types, str) else types))
    settings = [("contract_signed", contract), *typed, *(known or {}).items()]
    return [(name, value) for name, value in settings if value is not None]


def _sections(
    kinds: Sequence[str], settings: Sequence[tuple[str, object]], tr: Language, rules: RuleBook | None
) -> list[FormSection]:
    book = rules or load_rules()
    fields = fields_from(settings, components_wanted(book, [kinds] if isinstance(kinds, str) else kinds), book)
    return sections(book, read_known(fields, book), readable_inputs(fields, rules=book) if settings else None, tr)
