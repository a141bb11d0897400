"""The OpenAPI description of the API."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

import hullrules
from hullrules.files.limits import POSTED_HULLS, REQUEST_BYTES
from hullrules.rulebook.model import RuleBook
from hullrules.web.questions import QUESTIONS
from hullrules.web.refusals import Refusal
from hullrules.web.replies import reply_models
from hullrules.web.vessel_schema import REFERENCE, reference, vessel_schemas

_REFUSALS = {
    "403": "The Host or the Origin is not this server's own.",
    "413": f"The request is past a limit, such as {REQUEST_BYTES.most:,} {REQUEST_BYTES.of}.",
    "422": "Bad input, with the command's field and cause.",
    "500": "An internal error, which says nothing of the design.",
}


def describe(book: RuleBook) -> dict[str, Any]:
    """With the kinds and inputs of this book."""
    replies = reply_models()
    models: list[type[BaseModel]] = [
        *QUESTIONS.values(),
        *(model for own in replies.values() for model in own),
        Refusal,
    ]
    schemas = models_json_schema([(model, "validation") for model in models], ref_template=REFERENCE)[1]["$defs"]
    paths = {}
    for name, question in QUESTIONS.items():
        vessels = schemas[question.__name__]["properties"]["vessels"]
        vessels |= {"items": reference("Vessel"), "minItems": 1, "maxItems": POSTED_HULLS.most}
        first, *others = (reference(model.__name__) for model in replies[name])
        answer = _json({"oneOf": [first, *others]} if others else first)
        refusal = _json(reference(Refusal.__name__))
        operation = {
            "operationId": name,
            "summary": question.__doc__,
            "requestBody": {"required": True, **_json(reference(question.__name__))},
            "responses": {
                "200": {"description": f"What `hullrules {name} --json` prints, also where a design fails.", **answer},
                **{status: {"description": words, **refusal} for status, words in _REFUSALS.items()},
            },
        }
        paths[f"/v1/{name}"] = {"post": operation}
    return {
        "openapi": "3.1.0",
        "info": {"title": "hullrules", "version": hullrules.version() or "unknown", "description": hullrules.__doc__},
        "paths": paths,
        "components": {"schemas": schemas | vessel_schemas(book)},
    }


def _json(schema: dict[str, Any]) -> dict[str, Any]:
    return {"content": {"application/json": {"schema": schema}}}
