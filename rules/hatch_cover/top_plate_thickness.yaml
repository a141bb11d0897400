id: hatch_cover.top_plate_thickness
title: {en: Net thickness of the top plate, ja: 頂板のネット板厚}
clause: {C-former: "20.2.5-2(1)"}
printed_in: [2016-rule-34-2]
symbols:
  P_V: hatch_cover.wave_pressure in kN/m2
  P_cargo: hatch_cover.dynamic_cargo_pressure in kN/m2
  S: stiffener_spacing in m
  sigma_F: yield_stress in N/mm2
  sigma: top_plate_stress in N/mm2
  t: top_plate_thickness in mm
  t_c: hatch_cover.corrosion_addition in mm
let:
  sigma_a: 0.8*sigma_F
  F_p: 1.9*sigma/sigma_a if sigma/sigma_a >= 0.8 else 1.5
  P_HC: Max(P_V, P_cargo)
  t_net: Max(15.8*F_p*S*sqrt(P_HC/(0.95*sigma_F)), 10*S, 6)
check: {actual: t - t_c, at_least: t_net, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {P_V: 60, P_cargo: 0, S: 0.7, sigma_F: 250, sigma: 159, t: 11, t_c: 2}
examples:
  - {title: low stress, contract: 2016-07-01, expect: {status: pass, limit: 8.338544, actual: 9}}
  - title: at 80 % of the allowable stress
    contract: 2016-07-01
    inputs: {sigma: 160}
    expect: {status: pass, limit: 8.449724, actual: 9}
  - title: high stress and cargo
    contract: 2016-06-30
    inputs: {sigma: 190, P_cargo: 70}
    expect: {status: fail, limit: 10.83801, actual: 9}
  - {title: 1 % of the spacing, contract: 2016-07-01, inputs: {P_V: 25}, expect: {status: pass, limit: 7, actual: 9}}
  - title: at the least 6 mm
    contract: 2016-07-01
    inputs: {P_V: 25, S: 0.5, t: 8}
    expect: {status: pass, limit: 6, actual: 6}
