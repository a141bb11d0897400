id: hatch_coaming.stay_section_modulus
title: {en: Net section modulus of coaming stays, ja: 倉口縁材ステイのネット断面係数}
clause: {C-former: "20.2.9-2(5)(a)"}
note: The limit of 1.6 m on coaming stays is read as struck out in 2016, and the test of their design as inserted.
symbols:
  P_H: hatch_coaming.wave_pressure in kN/m2
  H_C: stay_height in m
  S: stay_spacing in m
  sigma_F: yield_stress in N/mm2
let:
  Z_net: 526*H_C**2*S*P_H/sigma_F
check: {actual: stay_net_section_modulus, at_least: Z_net, unit: cm3}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    applies_to:
      - {if: H_C < 1.6, otherwise: A stay of 1.6 m or more is assessed by direct calculation.}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The formula holds for stays that are simple beams, in place of those below 1.6 m.
    applies_to:
      - {if: stay_design == "simple_beam", otherwise: A stay that is no simple beam is assessed by direct calculation.}
example_inputs: {P_H: 47, H_C: 1.5, S: 2, sigma_F: 235, stay_design: simple_beam, stay_net_section_modulus: 473.4}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 473.4, actual: 473.4}}
  - title: a high stay
    contract: 2016-07-01
    inputs: {H_C: 1.6}
    expect: {status: fail, limit: 538.624, actual: 473.4}
  - {title: another design, contract: 2016-07-01, inputs: {stay_design: other}, expect: {status: not-applicable}}
  - title: another design before 2016
    contract: 2016-06-30
    inputs: {stay_design: other}
    expect: {status: pass, limit: 473.4, actual: 473.4}
  - {title: a high stay before 2016, contract: 2016-06-30, inputs: {H_C: 1.6}, expect: {status: not-applicable}}
