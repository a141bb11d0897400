id: rudder_horn.plate_thickness
also_for: [rudder_horn_section]
title: {en: Horn plate thickness, ja: ラダーホーンの板厚}
clause: {C-former: "2.2.5-4", IACS UR S10: "9.2.2"}
symbols:
  L: ship.length in m
  K_rh: rudder_horn.material_factor
let:
  t_h: plate_thickness
  t: 2.4*sqrt(L*K_rh)
applies_to:
  - {if: not solid, otherwise: A solid section has no plating.}
check: {actual: t_h, at_least: t, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The horn's plating gets a least thickness.
example_inputs: {L: 200, K_rh: 0.72, plate_thickness: 28.8}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: exactly at the limit
    contract: 2016-07-01
    expect: {status: pass, limit: 28.8}
  - title: the thinnest wall of an outline
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {outline: [[0, 0, 40], [1500, 0, 50], [1500, 600, 40], [0, 600, 60]], plate_thickness: ~, L: 300, K_rh: 1}
    expect: {status: fail, limit: 41.56922, actual: 40}
  - title: a solid section
    contract: 2027-01-01
    inputs: {solid: true, plate_thickness: ~}
    expect: {status: not-applicable}
