"""The long chain: dated rudder formulas, four times over. Each gives four limits and whether each is met."""

import json
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

import hullrules

Columns = Mapping[str, Any]
Runner = Callable[[], dict[str, Any]]
CHECKS = ("stock_upper_diameter", "stock_lower_diameter", "plate_thickness", "seal_height")
FITTED = dict(zip(CHECKS, (380.0, 760.0, 17.0, 13.0), strict=True))
JULY_2016, REV7, REV8 = (np.datetime64(day) for day in ("2016-07-01", "2024-07-01", "2027-01-01"))
OF_SHIP = ("contract_date", "speed", "draught", "scantling_draught")


def designs(count: int) -> dict[str, Any]:
    draw = np.random.default_rng(29).uniform
    area, height, draught = draw(20, 50, count), draw(6, 10, count), draw(8, 12, count)
    return {
        "contract_date": np.datetime64("2012-01-01") + draw(0, 18 * 365, count).astype("timedelta64[D]"),
        "speed": draw(8, 22, count),
        "draught": draught,
        "scantling_draught": draught + draw(0, 2, count),
        "deepest_waterline": draught + draw(0, 3, count),
        "area": area,
        "area_forward": area * draw(0.15, 0.3, count),
        "mean_height": height,
        "mean_breadth": area / height * draw(0.95, 1.1, count),
        "centroid_distance": height * draw(0.5, 0.65, count),
        "stock_yield": draw(210, 480, count),
        "web_spacing_short": draw(0.4, 0.9, count),
    }


def with_hullrules(columns: Columns) -> Runner:
    rudder = {"kind": "rudder", "type": "C", "profile": "naca", "position": "behind_propeller", "stock_tensile": 600}
    rudder |= {"supported_by_trunk": False, "web_spacing_long": 1.1, "plate_material_factor": 1, **FITTED}
    ship = {"hull": "1", "contract_signed": "2020-01-01", "ship_type": "general_cargo", "length": 190}
    fleet = hullrules.make_fleet([ship | {"components": {"r": rudder | {"trunk_open_to_sea": True}}}])
    named = {name if name in OF_SHIP else f"r.{name}": column for name, column in columns.items()}

    def run() -> dict[str, Any]:
        checks = hullrules.sweep(fleet, "1", named, only=[f"rudder.{name}" for name in CHECKS]).checks["r"]
        return {name: (checks[f"rudder.{name}"].limit, checks[f"rudder.{name}"].passes) for name in CHECKS}

    return run


def _material(v: Callable[[str], Any]) -> Any:
    sigma = np.minimum(v("stock_yield"), 0.7 * 600)
    return (235 / sigma) ** np.where(sigma > 235, 0.75, 1)


def _plating(v: Callable[[str], Any]) -> Any:
    spacing, head = v("web_spacing_short"), np.where(v("contract_date") >= REV7, v("scantling_draught"), v("draught"))
    beta = np.minimum(np.sqrt(1.1 - 0.5 * (spacing / 1.1) ** 2), 1)
    return 5.5 * spacing * beta * np.sqrt(head + np.maximum(v("F_ahead"), v("F_astern")) / v("area") / 1e4) + 2.5


def _lower(case: str) -> Callable[..., Any]:
    return lambda v: (
        v(f"d_{case}") * (1 + 4 / 3 * (v(f"F_{case}") * v("centroid_distance") / v(f"T_{case}")) ** 2) ** (1 / 6)
    )


# NumPy and OpenFisca run these same functions; `v` gives a column by name.
FORMULAS: dict[str, Callable[..., Any]] = {
    "V": lambda v: np.where(v("speed") >= 10, v("speed"), (v("speed") + 20) / 3),
    "K_1": lambda v: (np.minimum(v("mean_height") ** 2 / v("area"), 2) + 2) / 3,
    "F_ahead": lambda v: 132 * v("K_1") * 1.1 * v("area") * v("V") ** 2,
    "F_astern": lambda v: 132 * v("K_1") * 0.8 * v("area") * (0.5 * v("V")) ** 2,
    "T_ahead": lambda v: v("F_ahead") * v("mean_breadth") * np.maximum(0.33 - v("area_forward") / v("area"), 0.1),
    "T_astern": lambda v: v("F_astern") * v("mean_breadth") * abs(0.66 - v("area_forward") / v("area")),
    "K_S": _material,
    "d_ahead": lambda v: 4.2 * (v("T_ahead") * v("K_S")) ** (1 / 3),
    "d_astern": lambda v: 4.2 * (v("T_astern") * v("K_S")) ** (1 / 3),
    "stock_upper_diameter": lambda v: np.maximum(v("d_ahead"), v("d_astern")),
    "stock_lower_diameter": lambda v: np.maximum(_lower("ahead")(v), _lower("astern")(v)),
    "plate_thickness": _plating,
    "seal_height": lambda v: np.where(
        v("contract_date") >= REV8,
        v("scantling_draught"),
        np.where(v("contract_date") >= JULY_2016, v("deepest_waterline"), v("draught")),
    ),
}


def _judged(limit_of: Callable[[str], Any]) -> dict[str, Any]:
    return {name: (limit := limit_of(name), limit <= FITTED[name]) for name in CHECKS}


def with_numpy(columns: Columns) -> Runner:
    def run() -> dict[str, Any]:
        known = dict(columns)
        for name, formula in FORMULAS.items():
            known[name] = formula(known.__getitem__)
        return _judged(known.__getitem__)

    return run


def with_openfisca(columns: Columns) -> Runner:
    from datetime import date

    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    design = build_entity("design", "designs", "Design", is_person=True)
    system = TaxBenefitSystem([design])

    def formula_of(name: str) -> dict[str, Any]:
        def formula(entity: Any, period: Any) -> Any:
            return FORMULAS[name](lambda other: entity(other, period))

        return {"formula": formula} if name in FORMULAS else {}

    for name in (*columns, *FORMULAS):
        kind = {"value_type": date if name == "contract_date" else float, "entity": design}
        system.add_variable(type(name, (Variable,), kind | {"definition_period": DateUnit.YEAR} | formula_of(name)))

    def run() -> dict[str, Any]:
        simulation = SimulationBuilder().build_default_simulation(system, len(columns["speed"]))
        for name, column in columns.items():
            simulation.set_input(name, "2026", column)
        return _judged(lambda name: simulation.calculate(name, "2026"))

    return run


ZEN_EXPRESSIONS = {
    "V": "speed >= 10 ? speed : (speed + 20)/3",
    "K_1": "(min([mean_height^2/area, 2]) + 2)/3",
    "F_ahead": "132*$.K_1*1.1*area*$.V^2",
    "F_astern": "132*$.K_1*0.8*area*(0.5*$.V)^2",
    "T_ahead": "$.F_ahead*mean_breadth*max([0.33 - area_forward/area, 0.1])",
    "T_astern": "$.F_astern*mean_breadth*abs(0.66 - area_forward/area)",
    "sigma": "min([stock_yield, 420])",
    "K_S": "(235/$.sigma)^($.sigma > 235 ? 0.75 : 1)",
    **{f"d_{case}": f"4.2*($.T_{case}*$.K_S)^(1/3)" for case in ("ahead", "astern")},
    **{
        f"l_{case}": f"$.d_{case}*(1 + 4/3*($.F_{case}*centroid_distance/$.T_{case})^2)^(1/6)"
        for case in ("ahead", "astern")
    },
    "stock_upper_diameter": "max([$.d_ahead, $.d_astern])",
    "stock_lower_diameter": "max([$.l_ahead, $.l_astern])",
    "head": f"contract_date >= {REV7.astype(int)} ? scantling_draught : draught",
    "beta": "min([(1.1 - 0.5*(web_spacing_short/1.1)^2)^0.5, 1])",
    "plate_thickness": "5.5*web_spacing_short*$.beta*($.head + max([$.F_ahead, $.F_astern])/area/10000)^0.5 + 2.5",
    "seal_height": f"contract_date >= {REV8.astype(int)} ? scantling_draught"
    f" : (contract_date >= {JULY_2016.astype(int)} ? deepest_waterline : draught)",
}


def with_zen(columns: Columns) -> Runner:
    import zen

    expressions = [{"id": name, "key": name, "value": text} for name, text in ZEN_EXPRESSIONS.items()]
    nodes = [{"id": name, "name": name, "type": f"{name}Node"} for name in ("input", "expression", "output")]
    nodes[1]["content"] = {"expressions": expressions}
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("input", "expression"), ("expression", "output"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    lists = [column.astype(int if name == "contract_date" else float).tolist() for name, column in columns.items()]
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*lists, strict=True)]

    def run() -> dict[str, Any]:
        answers = [decision.evaluate(row)["result"] for row in rows]
        return _judged(lambda name: np.array([answer[name] for answer in answers]))

    return run
