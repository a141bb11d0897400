id: rudder.housing_plating_breadth
title: {en: Plating counted at the stock housing, ja: 接合部の断面係数に算入する舵板の幅}
clause: {C-former: "3.7.3", CS: "3.7.3", IACS UR S10: "5.3.3"}
printed_in: [s10-rev7]
symbols:
  s_V: housing_vertical_web_spacing in m
  H_X: housing_section_depth in m
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: A flanged stock has no housing in the blade.}
check: {actual: housing_plating_breadth, at_most: s_V + 2*H_X/3, unit: m}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
example_inputs: {coupling: cone_hydraulic, s_V: 1.1, H_X: 1.2, housing_plating_breadth: 1.9}
examples:
  - title: exactly at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 1.9}
  - title: too much, under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {housing_plating_breadth: 2}
    expect: {status: fail}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
