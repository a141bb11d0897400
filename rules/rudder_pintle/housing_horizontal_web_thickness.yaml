id: rudder_pintle.housing_horizontal_web_thickness
title: {en: Horizontal webs and plating at the pintle's housing, ja: ピントルハウジング部の水平ウェブ及び舵板の板厚}
clause: {C-former: "3.7.4", C: "13.2.7.4", CS: "3.7.4", IACS UR S10: "5.3.4"}
borrowed_by: [CS]
symbols:
  profile: rudder.profile
  t: rudder.plate_thickness in mm
  d_S: rudder_pintle.diameter in mm
  s_H: housing_horizontal_web_spacing in mm
let:
  t_H: Max(1.2*t, 0.045*d_S**2/s_H)
  t_fitted: Min(housing_horizontal_web_thickness, housing_side_plate_thickness)
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check: {actual: t_fitted, at_least: t_H, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
example_inputs: {t: 17, d_S: 600, s_H: 1200, housing_horizontal_web_thickness: 20.4, housing_side_plate_thickness: 22}
examples:
  - title: by the plating, exactly at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 20.4, actual: 20.4}
  - title: by the diameter, with thin side plating
    contract: 2024-07-01
    inputs: {s_H: 600, housing_horizontal_web_thickness: 30}
    expect: {status: fail, limit: 27, actual: 22}
  - title: Part CS points to it
    contract: 2024-07-01
    book: CS
    expect: {status: pass, evidence: borrowed}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
  - {title: a double plate, contract: 2027-01-01, inputs: {profile: naca}, expect: {status: pass}}
