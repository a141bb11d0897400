"""Takes down a check in the record format, which docs/records.md describes."""

import json
import os
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

from hullrules.errors import Place, refusal
from hullrules.evaluation.check import VesselCheck, applicable_rules, evaluators
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.results import plain_result
from hullrules.files.limits import RECORD_BYTES
from hullrules.files.writing import write_atomically
from hullrules.messages import message
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.rulebook.sameness import Imprint
from hullrules.selection.provisions import View
from hullrules.selection.revisions import citation
from hullrules.ships.vessel import Fleet, Vessel

FORMAT = 1
KIND = "hullrules approval record"


def fields_of(vessel: Vessel) -> dict[str, Any]:
    """The vessel as one vessel file, with its design taken in."""
    history = vessel.history._asdict()
    alterations = [_stated(alteration._asdict()) for alteration in history.pop("alterations")]
    components = {
        part.name: {"kind": part.kind, **dict(part.links), **vessel.components[part.name].merged}
        for part in vessel.parts
    }
    optional = {"option": history.pop("option"), "alterations": alterations, "adopt": sorted(vessel.adopt)}
    fields = {"hull": vessel.hull, **_stated(history), **{name: one for name, one in optional.items() if one}}
    # By way of JSON, so that it compares equal to what a record gives back.
    return dict(json.loads(json.dumps(fields | vessel.ship.merged | {"components": components}, default=str)))


def _stated(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


def revisions_of(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[dict[str, dict[str, list[Any]]]]:
    """For each vessel: component, then rule, then each candidate text."""
    found: list[dict[str, dict[str, list[Any]]]] = [{} for _ in vessels]
    for rows, evaluator in evaluators(book, vessels, view):
        chosen: dict[str, dict[str, list[Any]]] = {}
        of_ship = ((part, rule) for part in list(evaluator.batch.parts)[:1] for rule in book.rules_of(part))
        for component, rule in (*of_ship, *applicable_rules(evaluator)):
            texts = [_text(variant, component, rule) for _, variant in evaluator.candidates(rule)]
            chosen.setdefault(component, {})[rule.id] = [one for at, one in enumerate(texts) if one not in texts[:at]]
        for row in rows:
            found[row] = chosen
    return found


def _text(evaluator: Evaluator, component: str, rule: Rule) -> dict[str, Any]:
    applied = evaluator.apply(component, rule)
    numbering, clause = citation(evaluator.book, applied.choice, evaluator.selections[component])
    imprint = Imprint.of(text)._asdict() if (text := applied.choice.text) else {"formulas": None}
    amendments = [name for index in applied.choice.taken if (name := rule.written.edits[index].amendment)]
    return {
        "amendment": applied.revision.amendment,
        "book": numbering,
        "clause": clause,
        **imprint,
        "amendments": amendments,
    }


def write_record(fleet: Fleet, checks: Sequence[VesselCheck], as_of: date | None, path: Path) -> None:
    """Replaces an earlier record, but no other file."""
    place, book = Place(str(path)), fleet.book
    revisions = revisions_of(book, fleet.vessels, View(as_of))
    record = {
        "kind": KIND,
        "format": FORMAT,
        "rule_book": book.digest,
        "overlays": book.overlays,
        "as_of": as_of and str(as_of),
        "vessels": [
            {
                "hull": vessel.hull,
                "contract_date": str(checked.contract_date),
                "inputs": fields_of(vessel),
                "revisions": own,
                "results": [plain_result(result) for result in checked.results],
                "values": checked.values,
                "candidate_values": checked.candidate_values,
                "verdict": checked.verdict,
            }
            for vessel, own, checked in zip(fleet.vessels, revisions, checks, strict=True)
        ],
    }
    content = (json.dumps(record, indent=1, ensure_ascii=False) + "\n").encode()
    # What could not be read back must not be written.
    RECORD_BYTES.enforce(len(content), place, "--record")
    try:
        if path.exists() and not _may_replace(path):
            raise refusal(place, "--record", message("exists and is not an approval record; choose another name"))
        write_atomically(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise refusal(place, "--record", message("cannot be written: {cause}", cause=error.strerror)) from None


def _may_replace(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        head = file.read(200)
    return not head or KIND.encode() in head
