id: rudder.housing_section_modulus
title: {en: Section modulus of the blade at the stock housing, ja: 舵頭材ハウジングとの接合部の断面係数}
clause: {C-former: "3.7.3", CS: "3.7.3", IACS UR S10: "5.3.3"}
printed_in: [s10-rev7]
symbols:
  d_l: rudder.stock_lower_diameter in mm
  H_E: housing_top_height in m
  H_X: housing_section_depth in m
  K_pl: plate_material_factor
  K_S: rudder.stock_material_factor
let:
  c_S: 1.5 if housing_opening == "open" else 1
  W: c_S*d_l**3*((H_E - H_X)/H_E)**2*K_pl/K_S/10**4
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: A flanged stock has no housing in the blade.}
check: {actual: housing_section_modulus, at_least: W, unit: cm3}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
example_inputs: {coupling: cone_hydraulic, d_l: 760, H_E: 8, H_X: 1.3, K_pl: 0.78, K_S: 0.85,
                 housing_section_modulus: 40000}
examples:
  - title: welded shut, exactly at the limit
    contract: 2016-07-01
    inputs: {housing_opening: welded_shut, housing_section_modulus: 28254.3997412}
    expect: {status: pass, limit: 28254.4}
  - title: an opening, under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {housing_opening: open}
    expect: {status: fail, limit: 42381.6}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_horizontal}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
