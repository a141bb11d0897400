id: rudder_pintle.housing_protrusions
title: {en: Protrusions on the pintle's housing, ja: ピントルハウジングのみみ}
clause: {C-former: "3.7.1"}
symbols:
  profile: rudder.profile
  rudder_type: rudder.type
let:
  t_web: 10 if position == "lower" and rudder_type in ("A", "D", "E") else 20
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check:
  holds: housing_has_protrusions or Max(housing_vertical_web_thickness, housing_horizontal_web_thickness) < t_web
  requirement: The housing has protrusions, unless its webs are under 20 mm (lower pintle of types A, D and E, 10 mm).
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
example_inputs: {position: lower, rudder_type: D, housing_has_protrusions: false, housing_vertical_web_thickness: 9.5,
                 housing_horizontal_web_thickness: 19.5}
examples:
  - title: a lower pintle with a web of 10 mm
    contract: 2016-07-01
    inputs: {housing_horizontal_web_thickness: 10}
    expect: {status: fail}
  - title: with protrusions
    contract: 2016-07-01
    inputs: {housing_has_protrusions: true}
    expect: {status: pass}
  - title: an upper pintle with thin webs
    contract: 2016-07-01
    inputs: {position: upper, rudder_type: E}
    expect: {status: pass}
  - title: type B with a web of 20 mm
    contract: 2016-07-01
    inputs: {rudder_type: B, housing_vertical_web_thickness: 20}
    expect: {status: fail}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
  - {title: a double plate, contract: 2027-01-01, inputs: {profile: naca}, expect: {status: fail}}
