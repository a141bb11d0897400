"""The four routes against the commands, and against their own description."""

import gc
import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Event

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

import hullrules
import toy
from hullrules.files import limits
from hullrules.files.yaml_tree import Map
from hullrules.formulas.program import word_code
from hullrules.presentation.language import language
from hullrules.web.app import create_app
from serving import served
from support import HORN, ROOT, SPADE, run, ship, write


def design(name):
    return json.loads(json.dumps(YAML(typ="safe").load(ROOT / "examples" / "designs" / f"{name}.yaml"), default=str))


ALTERED = [{"component": "horn", "affects_class": True, "submitted": "2027-02-01"}]
FLEET = [
    {"hull": "0123", "contract_signed": "2027-04-01", **design("semi_spade_bulker")},
    {"hull": "船-2", "contract_signed": "2022-03-15", "keel_laid": "2023-05-08", **design("bulk_carrier")},
    ship("2026-03-02", {"rudder": SPADE | {"plate_thickness": 5}}, hull="thin", option=True),
    ship("2026-03-02", {"horn": HORN}, hull="altered", alterations=ALTERED),
    ship("2020-05-11", {"rudder": SPADE}, hull="between"),
]
# So many that their JSON is written a line each, and sent in pieces.
SISTERS = [ship("2027-04-01", {"horn": HORN | {"height": 4 + n / 100}}, hull=f"S{n}") for n in range(120)]


@pytest.fixture(scope="module")
def client(book):
    with served(create_app(book)) as client:
        yield client


@pytest.fixture(scope="module")
def description(client):
    return client.get("/openapi.json").json()


def closed(schema):
    """The description lets later releases add fields. Today's replies must have none that it lacks."""
    if not isinstance(schema, dict):
        return schema
    return {"additionalProperties": False} | schema if "properties" in schema else schema


def misfits(description, part, data):
    schemas = {name: closed(one) for name, one in description["components"]["schemas"].items()}
    validator = Draft202012Validator(
        part["content"]["application/json"]["schema"] | {"components": {"schemas": schemas}}
    )
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(data)]


def reply_misfits(description, reply):
    responses = description["paths"][reply.url.path]["post"]["responses"]
    return misfits(description, responses[str(reply.status_code)], reply.json())


def command(folder, route, vessels, options):
    arguments = list(options.get("hulls", ()))
    for name, value in options.items():
        if name != "hulls":
            arguments += ["--" + name.replace("_", "-"), *([] if value is True else [value])]
    if vessels is not None:
        write(folder, {"fleet.json": vessels})
        arguments.insert(0, "fleet.json")
    return run(route, *arguments, "--json", cwd=folder)


def faults(reply, status=422):
    assert reply.status_code == status, reply.text[:500]
    assert all(list(fault) == ["entry", "field", "cause"] for fault in reply.json()["detail"])
    return [tuple(fault.values()) for fault in reply.json()["detail"]]


@pytest.mark.parametrize(
    ("route", "vessels", "options"),
    [
        ("which", FLEET, {}),
        ("which", FLEET, {"hulls": ["thin", "0123"], "as_of": "01/07/2025", "date_order": "dmy"}),
        ("check", FLEET, {"lang": "ja"}),
        ("check", FLEET, {"explain": "rudder.stock_lower_diameter"}),
        ("check", SISTERS, {}),
        ("check", [ship("2027-04-01", {"horn": HORN}, speed="14,5", draught=11, scantling_draught=12) | {
            "components": {"horn": {"kind": "rudder_horn", "height": "4,200"}}}], {"decimal": "comma"}),
        ("recheck", FLEET, {"amendment": "s10-rev8"}),
        ("recheck", FLEET, {"amendment": "s10-rev8", "what_if": True}),
        ("recheck", SISTERS, {"amendment": "s10-rev8"}),
        ("diff", FLEET, {"from": "2016", "to": "2027-06-01"}),
        ("diff", None, {"from": "2024", "to": "2027"}),
    ],
)  # fmt: skip
def test_a_reply_is_the_commands_json_and_fits_the_description(client, description, tmp_path, route, vessels, options):
    body = options | ({"vessels": vessels} if vessels else {})
    reply, done = client.post(f"/v1/{route}", json=body), command(tmp_path, route, vessels, options)
    assert reply.status_code == 200, reply.text
    assert reply.headers["content-type"] == "application/json"
    assert reply.text == done.stdout
    assert reply_misfits(description, reply) == []
    assert misfits(description, description["paths"][f"/v1/{route}"]["post"]["requestBody"], body) == []


def test_a_failing_design_is_an_answer(client):
    reply = client.post("/v1/check", json={"vessels": FLEET, "hulls": ["thin"]})
    assert (reply.status_code, reply.json()["vessels"][0]["verdict"]) == (200, "fails")


@pytest.mark.parametrize(
    ("route", "vessels", "options", "entries"),
    [
        ("check", [FLEET[2], ship("2027-13-01", {"horn": HORN | {"hieght": 4, "supports": 7}})], {}, [2, 2, 2]),
        ("check", [ship("2027-01-01", length=-1)], {"lang": "ja"}, [1]),
        ("which", [3, None, FLEET[2], []], {}, [1, 2, 4]),
        ("which", [], {}, [None]),
        ("which", FLEET, {"hulls": ["thim"]}, [None]),
        ("which", FLEET, {"as_of": "soon"}, [None]),
        ("which", FLEET, {"date_order": "dym"}, [None]),
        ("which", FLEET, {"lang": "fr"}, [None]),
        ("check", FLEET, {"explain": "nothing"}, [None]),
        ("recheck", FLEET, {}, [None]),
        ("recheck", FLEET, {"amendment": "s10-rev9"}, [None]),
        ("diff", FLEET, {"from": "1066", "to": "2027"}, [None]),
        ("diff", [], {"from": "2024", "to": "2027"}, [None]),
    ],
)
def test_bad_input_has_the_commands_field_and_cause(client, description, tmp_path, route, vessels, options, entries):
    reply = client.post(f"/v1/{route}", json={"vessels": vessels, **options})
    done = command(tmp_path, route, "[\n" + ",\n".join(map(json.dumps, vessels)) + "]", options)
    assert done.returncode == 2
    assert [entry for entry, _, _ in faults(reply)] == entries
    for (_, field, cause), line in zip(faults(reply), done.stderr.splitlines(), strict=True):
        assert line.endswith(f"{field}: {cause}" if field else cause)
    assert reply_misfits(description, reply) == []


HORN_OF = '"hull": "A", "components": {"horn": {"kind": "rudder_horn", "supports": 1, %s}}'


@pytest.mark.parametrize("decimal", [None, "comma"])
@pytest.mark.parametrize(
    "fields",
    [
        *(f'"hull": {one}' for one in ('"0123"', "123", "1.10", "1e3", "9" * 5000)),
        *(f'"hull": {one}' for one in ("true", "null", '"TBD"', '" "', "[1]")),
        *(
            HORN_OF % f'"height": {one}'
            for one in ("1e1", "1.234", "4.20", "-0", "1E400", "NaN", "-Infinity", "true", "null", '"TBD"', '"null"',
                        '""', '"4200 mm"', '"1,234"', "[4]", "{}", "1" * 101, '"\\u0000"')
        ),
        *(f'"hull": "A", "option": {one}' for one in ("true", "false", "1", "1.0", '"yes"', "null", '"未定"')),
        *(f'"hull": "A", "keel_laid": {one}' for one in ("20270501", "46600", "true")),
        *(f'"hull": "A", "components": {one}' for one in ("[]", "[1]", "0", "false")),
        *(f'"hull": "A", "components": {{"a": {one}}}' for one in ("null", '{"kind": {}}')),
        *(f'"hull": "A", "design": {one}' for one in ("null", '""', '"TBD"', "[]")),
        '"hull": "A", "adopt": [null, ["x"], {"a": 1}]',
        '"hull": "A",\n "length": 100,\n "length": 120',
        *('"hull": "A", "length": ' + "[" * depth + "]" * depth for depth in (39, 40, 41, 3000)),
    ],
    ids=lambda fields: ascii(fields[-30:]),
)  # fmt: skip
def test_a_posted_vessel_is_read_as_the_same_text_in_a_file(client, book, tmp_path, fields, decimal):
    vessels = f'[{{"contract_signed": "2027-04-01", "ship_type": "general_cargo", {fields}}}]'
    reply = client.post("/v1/check", content=f'{{"decimal": {json.dumps(decimal)}, "vessels": {vessels}}}')
    path = write(tmp_path, {"fleet.json": vessels}) / "fleet.json"
    try:
        expected = hullrules.to_dict(hullrules.check(hullrules.load_fleet(path, book, decimal=decimal)))
    except hullrules.InputError as error:
        assert [fault[1:] for fault in faults(reply)] == [problem[1:] for problem in error.problems]
    else:
        notices = [
            one.replace(f"{path}, line", "vessels, entry").replace(str(path), "vessels") for one in expected["notices"]
        ]
        assert reply.json() == expected | {"notices": notices}


def test_a_hull_may_be_posted_once(client):
    reply = client.post("/v1/which", json={"vessels": [ship("2027-01-01", hull=7), ship("2027-01-01", hull="7")]})
    assert faults(reply) == [(2, "hull", "'7' is also in vessels, entry 1")]


def test_an_option_may_be_a_number_or_null(client):
    vessels = [ship("2027-01-01", {"horn": HORN}, hull=7), ship("2027-01-01")]
    reply = client.post("/v1/diff", json={"vessels": vessels, "hulls": [7], "from": 2024, "to": 2027, "as_of": None})
    assert (reply.json()["from"], [one["hull"] for one in reply.json()["vessels"]]) == ("2024", ["7"])


def test_a_character_may_be_escaped_as_two_halves(client):
    reply = client.post("/v1/which", content=json.dumps({"vessels": [ship("2027-01-01", hull="𠮷丸")]}))
    assert reply.json()["vessels"][0]["hull"] == "𠮷丸"


@pytest.mark.parametrize(
    ("body", "entry", "field", "cause"),
    [
        (b"", None, "", "not valid JSON, at line 1, column 1"),
        (b'{"vessels": [\n}', None, "", "not valid JSON, at line 2, column 1"),
        (b'{"vessels": ["\xff"]}', None, "", "not UTF-8"),
        (b"[]", None, "", "expected an object"),
        (b"[" * 100_000, None, "", "40 levels of nesting"),
        (b"{}", None, "vessels", "is required"),
        (b'{"vessels": null}', None, "vessels", "expected a list"),
        (b'{"vessels": {"hull": 1}}', None, "vessels", "expected a list"),
        (b'{"vessels": [], "vessels": []}', None, "vessels", "is given twice"),
        (b'{"vessels": [{}, {"hull": "\\ud800"}]}', 2, "", "half of a character"),
        (b'{"vessels": [], "\\udc00": 1}', None, "", "half of a character"),
        (b'{"vessels": [], "hulls": "A"}', None, "hulls", "expected a list"),
        (b'{"vessels": [], "lang": []}', None, "lang", "expected text"),
        (b'{"vessels": [], "what_if": "maybe"}', None, "what_if", "expected true or false"),
        (b'{"vessels": [], "asof": "2027-01-01"}', None, "asof", "did you mean 'as_of'"),
        (b'{"vessels": [], "explain": "x"}', None, "explain", "is unknown"),
        *(
            (b'{"vessels": [], "%s": "a"}' % name.encode(), None, name, "names a file")
            for name in ("rules", "against", "record", "out", "columns")
        ),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_body_of_the_wrong_shape_is_refused_in_the_same_shape(client, body, entry, field, cause):
    [fault] = faults(client.post("/v1/recheck", content=body))
    assert fault[:2] == (entry, field)
    assert cause in fault[2]


def test_the_wrong_shape_is_said_in_the_language_asked_for(client):
    reply = client.post("/v1/diff", json={"to": "2027", "lang": "ja"})
    assert faults(reply) == [(None, "from", language("ja")("is required"))]


def test_hulls_without_vessels_are_not_taken_for_a_comparison_of_the_rules(client):
    reply = client.post("/v1/diff", json={"from": "2024", "to": "2027", "hulls": ["A"]})
    assert "holds no hull" in faults(reply)[0][2]


def test_a_long_list_of_problems_is_cut_short(client):
    found = faults(client.post("/v1/which", json={"vessels": [{}] * 150}))
    assert (len(found), found[-1]) == (201, (None, "", "and 100 more"))


def test_a_design_file_is_refused_without_a_look_at_the_disk(client, monkeypatch):
    real, looked_at = ROOT / "examples" / "designs" / "handysize.yaml", []

    def watched(method):
        return lambda path, *rest, **named: looked_at.append(path) or method(path, *rest, **named)

    for name in ("is_file", "stat", "open", "resolve"):
        monkeypatch.setattr(Path, name, watched(getattr(Path, name)))
    there, absent = (
        client.post("/v1/check", json={"vessels": [ship("2027-01-01", design=str(path))]})
        for path in (real, real.with_name("absent.yaml"))
    )
    monkeypatch.undo()
    assert (
        faults(there) == faults(absent) == [(1, "design", "no file can be named here; give the components themselves")]
    )
    assert looked_at == []


def test_nothing_posted_outlasts_its_reply(client):
    vessels = [
        ship("2027-01-01", {"secret horn": HORN}, hull="secret"),
        ship("2027-01-01", {"horn": {"kind": "rudder_horn", "height [secret]": 4}}, hull="secret"),
    ]
    assert client.post("/v1/check", json={"vessels": vessels[:1]}).status_code == 200
    assert word_code.cache_info().currsize == 0
    assert client.post("/v1/check", json={"vessels": vessels, "lang": "ja"}).status_code == 422
    # By the next reply, the threads of those two have ended.
    assert client.post("/v1/which", json={"vessels": [ship("2027-01-01")]}).status_code == 200
    gc.collect()
    kept = [one for one in gc.get_objects() if type(one) in (Map, hullrules.Vessel, hullrules.Problem)]
    assert [one for one in kept if "secret" in repr(one)] == []


def horns(count, prefix="horn"):
    return {f"{prefix}{n}": {"kind": "rudder_horn"} for n in range(count)}


@pytest.mark.parametrize(
    ("limit", "hulls", "components", "options"),
    [
        (limits.POSTED_HULLS, 10_001, lambda n: {}, {}),
        (limits.POSTED_COMPONENTS, 1001, lambda n: horns(10), {}),
        (limits.POSTED_COMPONENTS_OF_HULL, 1, lambda n: horns(501), {}),
        (limits.UNLIKE_COMPONENTS, 1001, lambda n: horns(1, f"h{n}-"), {}),
        (limits.EXPLAINED_COMPONENTS, 501, lambda n: horns(2), {"explain": "rudder_horn.equivalent_stress"}),
    ],
)
def test_too_much_work_is_refused_by_name(client, limit, hulls, components, options):
    vessels = [ship("2027-01-01", components(n), hull=n) for n in range(hulls)]
    [(_, _, cause)] = faults(client.post("/v1/check", json={"vessels": vessels, **options}), 413)
    assert cause == f"is past the limit of {limit.most:,} {limit.of}"


def test_a_small_body_of_too_many_values_is_refused(client):
    reply = client.post("/v1/which", json={"vessels": [{"hull": [0] * limits.POSTED_VALUES.most}]})
    assert faults(reply, 413) == [(None, "", "is past the limit of 1,000,000 values in a request")]


def test_sister_ships_count_once(client):
    vessels = [ship("2027-01-01", {"horn": HORN}, hull=n) for n in range(limits.UNLIKE_COMPONENTS.most + 1)]
    reply = client.post("/v1/recheck", json={"vessels": vessels, "amendment": "s10-rev8"})
    assert len(reply.json()["vessels"]) == len(vessels)


def test_eight_clients_at_once_get_the_answers_of_one(client):
    questions = [
        *(("check", {"vessels": [one]}) for one in FLEET),
        ("check", {"vessels": SISTERS}),
        ("check", {"vessels": [ship("2027-01-01", length=-1)], "lang": "ja"}),
        ("check", {"vessels": [ship("2027-01-01", length=-1)]}),
        ("which", {"vessels": FLEET}),
        ("recheck", {"vessels": FLEET[2:], "amendment": "s10-rev8", "what_if": True}),
        ("diff", {"vessels": FLEET[2:], "from": "2016", "to": "2027"}),
        ("diff", {"from": "2024", "to": "2027"}),
    ]

    def ask(question):
        return client.post(f"/v1/{question[0]}", json=question[1]).content

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(ask, questions[::-1] + questions))
    alone = list(map(ask, questions))
    assert together == alone[::-1] + alone


def test_ships_do_not_wait_for_a_comparison_of_the_rules(client, monkeypatch):
    begun, may_end, compare = Event(), Event(), hullrules.diff_rules

    def slowly(*arguments, **named):
        begun.set()
        assert may_end.wait(60)
        return compare(*arguments, **named)

    monkeypatch.setattr(hullrules, "diff_rules", slowly)
    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(client.post, "/v1/diff", json={"from": "2027", "to": "2027"})
        assert begun.wait(60)
        assert client.post("/v1/which", json={"vessels": FLEET}).status_code == 200
        may_end.set()
        assert slow.result().status_code == 200


def test_an_internal_error_is_a_short_cause(client, description, monkeypatch):
    monkeypatch.setattr(hullrules, "which", lambda *_, **__: 1 / 0)
    reply = client.post("/v1/which", json={"vessels": FLEET})
    assert faults(reply, 500) == [(None, "", "internal error: ZeroDivisionError: division by zero")]
    assert reply.headers["cache-control"] == "no-store"
    assert reply_misfits(description, reply) == []


def test_the_description_has_the_four_routes_and_no_page_shows_it(client, description):
    assert list(description["paths"]) == ["/v1/which", "/v1/check", "/v1/recheck", "/v1/diff"]
    assert [client.get(path).status_code for path in ("/docs", "/redoc", "/v1/check")] == [404, 404, 405]


def test_the_description_tells_a_wrong_vessel_and_a_wrong_reply(client, description):
    operation = description["paths"]["/v1/check"]["post"]
    for wrong in ({"length": -1}, {"ship_type": "ark"}, {"components": {"horn": HORN | {"height": True}}}):
        assert misfits(description, operation["requestBody"], {"vessels": [ship("2027-01-01", **wrong)]})
    reply = client.post("/v1/check", json={"vessels": FLEET[3:4]}).json()
    reply["vessels"][0]["results"][0]["status"] = "fine"
    assert misfits(description, operation["responses"]["200"], reply)


def test_an_overlays_kind_is_described_and_checked(tmp_path):
    book = toy.book_of(tmp_path, "check: {actual: size, at_least: 2*a, unit: mm}\n")
    with served(create_app(book)) as client:
        inputs = client.get("/openapi.json").json()["components"]["schemas"]["Component_toy"]["properties"]
        reply = client.post("/v1/check", json={"vessels": [toy.toy_ship(a=10, size=15)]})
    assert (inputs["a"]["maximum"], inputs["shape"]["enum"]) == (100, ["round", "square", "flat", None])
    assert [(one["check"], one["status"]) for one in reply.json()["vessels"][0]["results"]] == [("toy.rule", "fail")]


def test_the_manuals_request_is_answered(client):
    page = (ROOT / "docs" / "http-api.md").read_text(encoding="utf-8")
    reply = client.post("/v1/check", content=page.partition("-d '")[2].partition("'")[0])
    assert reply.json()["vessels"][0]["results"]
