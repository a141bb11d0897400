id: rudder.housing_lower_plate_thickness
title: {en: Plating below the stock housing, ja: 舵頭材ハウジング下方の舵板の板厚}
clause: {C-former: "3.7.5", IACS UR S10: "5.3.5"}
symbols:
  t: rudder.plate_thickness in mm
let:
  # Table C3.2, unlike 3.7.3, makes no exception for an opening that is welded shut.
  factor:
    by: type
    table:
      "A, B": 1.2 if housing_opening == "none" else 1.4
      "C, D, E": 1.3 if housing_opening == "none" else 1.6
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: A flanged stock has no housing in the blade.}
check: {actual: housing_lower_plate_thickness, at_least: factor*t, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
example_inputs: {coupling: cone_hydraulic, t: 15, housing_lower_plate_thickness: 19.5}
examples:
  - title: type A with no opening
    contract: 2016-07-01
    inputs: {type: A, housing_opening: none}
    expect: {status: pass, limit: 18}
  - title: type B with an opening
    contract: 2016-07-01
    inputs: {type: B, housing_opening: open}
    expect: {status: fail, limit: 21}
  - title: type C with no opening, exactly at the limit
    contract: 2016-07-01
    inputs: {type: C, housing_opening: none}
    expect: {status: pass, limit: 19.5}
  - title: type D with an opening welded shut
    contract: 2024-07-01
    inputs: {type: D, housing_opening: welded_shut}
    expect: {status: fail, limit: 24}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
