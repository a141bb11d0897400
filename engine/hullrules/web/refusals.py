"""The one shape in which the server says no."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from pydantic import BaseModel, Field
from starlette.responses import Response

from hullrules.errors import NOWHERE, InputError, Problem, hint
from hullrules.files.limits import Limit
from hullrules.messages import message
from hullrules.presentation.language import ENGLISH, Language

MOST_FAULTS_LISTED = 200
_CAUSES = {
    "missing": message("is required"),
    "string_type": message("expected text"),
    "list_type": message("expected a list"),
    "bool_type": message("expected true or false"),
}


class Fault(BaseModel):
    """One thing that is wrong with a request."""

    entry: int | None = Field(description="The vessel's position in `vessels`, from 1; null if it is about none.")
    field: str = Field(description="As the command names it; empty if it is about none.")
    cause: str


class Refusal(BaseModel):
    """The body of every reply that is no answer."""

    detail: list[Fault]


class TooLarge(InputError):
    """A request past a stated size."""


def hold_to(limit: Limit, count: int, field: str = "") -> None:
    """Raises TooLarge past the limit."""
    try:
        limit.enforce(count, NOWHERE, field)
    except InputError as error:
        raise TooLarge(*error.problems) from None


def refusal_reply(status: int, field: str, cause: str, headers: Mapping[str, str] | None = None) -> Response:
    """For one cause that is about no vessel."""
    return _reply(status, [Problem(NOWHERE, field, cause)], ENGLISH, headers)


def error_reply(error: InputError, tr: Language = ENGLISH) -> Response:
    """413 or 422, with the error's problems."""
    problems = list(error.problems[:MOST_FAULTS_LISTED])
    if more := len(error.problems) - len(problems):
        problems.append(Problem(NOWHERE, "", message("and {count} more", count=more)))
    return _reply(413 if isinstance(error, TooLarge) else 422, problems, tr)


def _reply(
    status: int, problems: Sequence[Problem], tr: Language, headers: Mapping[str, str] | None = None
) -> Response:
    detail = [
        Fault(entry=place.line if place.unit == "entry" else None, field=tr.said(field), cause=tr.said(cause))
        for place, field, cause in problems
    ]
    return Response(json.dumps({"detail": list(map(dict, detail))}) + "\n", status, headers, "application/json")


def misfit(errors: Iterable[Mapping[str, Any]], known: Sequence[str] = ()) -> InputError:
    """pydantic's errors as problems. `known` are the fields that an unknown one may have meant."""
    problems = []
    for error in errors:
        field = ".".join(part for part in error["loc"] if isinstance(part, str))
        if error["type"] == "extra_forbidden":
            problems.append(Problem(NOWHERE, field, message("is unknown{hint}", hint=hint(field, known))))
        else:
            problems.append(Problem(NOWHERE, field, _CAUSES.get(error["type"], error["msg"])))
    return InputError(*problems)
