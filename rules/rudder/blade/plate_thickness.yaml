id: rudder.plate_thickness
title: {en: Rudder plate thickness, ja: 舵板}
clause: {C-former: "3.6.1", C: "13.2.6.1", CS: "3.6.1", IACS UR S10: "5.2"}
printed_in: [2016-rule-34-2]
symbols:
  F_R: rudder.force in N
  A_nozzle: rudder.nozzle_area in m2
  S: web_spacing_short in m
  a: web_spacing_long in m
  K_pl: plate_material_factor
  d: ship.draught in m
  T_SC: ship.scantling_draught in m
let:
  A: A_nozzle if blade_form == "nozzle" else area
  beta: Min(sqrt(1.1 - 0.5*(S/a)**2), 1)
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
value: {symbol: t, unit: mm}
check: {actual: plate_thickness, at_least: t, unit: mm}
revisions:
  - effective: {before: 2024-07-01}
    applies: true
    let: {t: "5.5*S*beta*sqrt((d + F_R/A/10**4)*K_pl) + 2.5"}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The head is taken at scantling draught.
    let: {t: "5.5*S*beta*sqrt((T_SC + F_R/A/10**4)*K_pl) + 2.5"}
example_inputs: {F_R: 1383950, area: 36, S: 0.7, a: 1.1, K_pl: 1, d: 11.3, T_SC: 12.8, plate_thickness: 17}
examples:
  - title: load draught, on the day before Rev.7
    contract: 2024-06-30
    expect: {status: pass, limit: 16.69409, clause: "13.2.6.1", evidence: assumed-date}
  - title: scantling draught from Rev.7
    contract: 2024-07-01
    expect: {status: fail, limit: 17.38044}
  - title: Rev.7 needs the scantling draught
    contract: 2024-07-01
    inputs: {T_SC: ~}
    expect: {status: missing, missing: [scantling_draught]}
  - title: higher-tensile plating under the 2012 text, exactly at the limit
    contract: 2016-06-30
    inputs: {K_pl: 0.78, plate_thickness: 15.0358832871}
    expect: {status: pass, limit: 15.03588, clause: "3.6.1"}
  - title: a long panel, where beta is held to 1
    contract: 2024-07-01
    inputs: {a: 2.1, K_pl: 0.72}
    expect: {status: pass, limit: 15.82784, value: 15.82784}
  - title: a square panel under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {S: 0.5, a: 0.5, d: 4, T_SC: 4.2, F_R: 160000, area: 6, plate_thickness: 8}
    expect: {status: fail, limit: 8.08189, clause: "3.6.1"}
  - title: a nozzle rudder takes the area that its force does
    contract: 2024-07-01
    inputs: {blade_form: nozzle, A_nozzle: 50}
    expect: {status: pass, limit: 16.89123}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
