"""What saving would do, and doing it."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple

import hullrules
from hullrules.errors import NOWHERE, InputError, Place, Problem, refusal
from hullrules.messages import message
from hullrules.web.workbench.drafts import draft_of
from hullrules.web.workbench.exchange import Exchange
from hullrules.web.workbench.form import stated_texts
from hullrules.web.workbench.protocol import BLANK, EXAMPLE, Address, Answer

# A folder's subfolders are not read, so a copy in it does not double the hulls.
SUBFOLDER = "saved"


class UnsavedChange(NamedTuple):
    """One unsaved change."""

    key: str
    hull: str
    field: str
    before: str
    after: str


def review(exchange: Exchange, refused: tuple[Problem, ...] = ()) -> Answer:
    """The changes, and the ways in which they can be saved."""
    asked, fleet, entries = exchange.asked, exchange.opened.fleet, list[UnsavedChange]()
    for key, edits in asked.edits.items():
        stated, name = (
            stated_texts(exchange.book, exchange.opened.hulls.get(key), fleet.notation),
            draft_of(exchange, key).name or key,
        )
        entries += [UnsavedChange(key, name, field, stated.get(field, ""), text) for field, text in edits.items()]
    try:
        plan = hullrules.save_plan(fleet, asked.edits, within=exchange.folder.root)
    except InputError as error:
        plan, refused = None, error.problems
    page = exchange.render(
        "saving.html",
        entries=entries,
        plan=plan,
        files=[exchange.folder.name_of(one) for one in plan.files] if plan else [],
        problems=refused,
        is_outdated=exchange.is_outdated,
        name=(asked.name or "").strip() or _free_name(exchange),
    )
    return Answer(parts={"saving": page})


def save(exchange: Exchange) -> Answer:
    """In place, or as a new file if the question names one."""
    asked, folder, fleet = exchange.asked, exchange.folder, exchange.opened.fleet
    try:
        if asked.name is not None:
            if not asked.name.strip():
                raise refusal(NOWHERE, "", message("Give the new file a name."))
            path = hullrules.save_edits(fleet, asked.edits, folder.path(asked.name.strip()), within=folder.root)
        elif exchange.is_outdated:
            raise refusal(Place(asked.file), "", message("has changed on disk, so it is not replaced"))
        else:
            path = hullrules.save_edits(fleet, asked.edits, within=folder.root)
    except InputError as error:
        return review(exchange, error.problems)
    name = folder.name_of(path) if asked.name else asked.file
    hull = asked.edits.get(asked.hull, {}).get("hull", asked.hull).strip()
    address = Address.model_validate(asked.model_dump() | {"file": name, "hull": hull})
    return Answer(parts={"status": exchange.render("saved.html", name=name)}, saved=address)


def file_stem(text: str) -> str:
    """Usable as a file's name on any system."""
    return re.sub(r"[^\w.-]+", "_", text).strip("._")[:80] or "hulls"


def _free_name(exchange: Exchange) -> str:
    asked = exchange.asked
    if asked.file == BLANK:
        folder, stem = PurePosixPath(), next((own["hull"] for own in asked.edits.values() if "hull" in own), "")
    elif asked.file == EXAMPLE:
        folder, stem = PurePosixPath(), "example_order_book"
    else:
        file = PurePosixPath(asked.file)
        folder, stem = file if exchange.folder.path(asked.file).is_dir() else file.parent, file.stem
    folder = folder if folder.name == SUBFOLDER else folder / SUBFOLDER
    names = (folder / f"{file_stem(stem)}{f'-{number}' * (number > 1)}.yaml" for number in range(1, 1000))
    return next((str(one) for one in names if not _is_taken(exchange, str(one))), "")


def _is_taken(exchange: Exchange, name: str) -> bool:
    try:
        return exchange.folder.path(name).exists()
    except (InputError, OSError):
        return True
