id: hatch_coaming.stay_web_thickness
title: {en: Net web thickness of coaming stays, ja: 倉口縁材ステイのウェブのネット板厚}
clause: {C-former: "20.2.9-2(5)(d)"}
symbols:
  P_H: hatch_coaming.wave_pressure in kN/m2
  H_C: stay_height in m
  S: stay_spacing in m
  sigma_F: yield_stress in N/mm2
  h: stay_depth in m
  t: stay_web_thickness in mm
  t_c: hatch_coaming.stay_corrosion_addition in mm
let:
  t_w_net: 2*H_C*S*P_H/(sigma_F*h)
check: {actual: t - t_c, at_least: t_w_net, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The formula holds only for stays that are simple beams.
    clause: {C-former: "20.2.9-2(5)(a)"}
    applies_to:
      - {if: stay_design == "simple_beam", otherwise: A stay that is no simple beam is assessed by direct calculation.}
example_inputs: {P_H: 47, H_C: 1.5, S: 2, sigma_F: 235, stay_design: simple_beam, h: 0.2, t: 7.5, t_c: 1.5}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 6, actual: 6}}
  - {title: another design, contract: 2016-07-01, inputs: {stay_design: other}, expect: {status: not-applicable}}
  - title: another design before 2016
    contract: 2016-06-30
    inputs: {stay_design: other, H_C: 2}
    expect: {status: fail, limit: 8, actual: 6}
