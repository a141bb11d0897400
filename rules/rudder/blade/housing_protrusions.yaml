id: rudder.housing_protrusions
title: {en: Protrusions on the stock housing, ja: 舵頭材ハウジングのみみ}
clause: {C-former: "3.7.1", IACS UR S10: "5.3.1"}
let:
  t_V: 10 if type == "C" else 20
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: A flanged stock has no housing in the blade.}
check:
  holds: housing_has_protrusions or housing_vertical_web_thickness < t_V and housing_horizontal_web_thickness < 20
  requirement: The housing has protrusions, unless its webs are under 20 mm (a spade rudder's vertical webs, 10 mm).
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
example_inputs: {coupling: cone_hydraulic, type: D, housing_has_protrusions: false,
                 housing_vertical_web_thickness: 19.5, housing_horizontal_web_thickness: 19.5}
examples:
  - title: thin webs need none
    contract: 2016-07-01
    expect: {status: pass}
  - title: a vertical web of 20 mm
    contract: 2016-07-01
    inputs: {housing_vertical_web_thickness: 20}
    expect: {status: fail}
  - title: a horizontal web of 20 mm
    contract: 2016-07-01
    inputs: {housing_horizontal_web_thickness: 20}
    expect: {status: fail}
  - title: a spade's vertical web of 10 mm
    contract: 2016-07-01
    inputs: {type: C, housing_vertical_web_thickness: 10}
    expect: {status: fail}
  - title: the same with protrusions
    contract: 2016-07-01
    inputs: {type: C, housing_vertical_web_thickness: 10, housing_has_protrusions: true}
    expect: {status: pass}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
