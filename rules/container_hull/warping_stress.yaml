id: container_hull.warping_stress
title: {en: Warping stress, ja: そり応力}
clause: {C-former: "C32.3.1-1(1)"}
reconstructed: true
symbols:
  omega: container_hull.warping_function in m2
  I_omega: container_hull.warping_constant in m6
  J: container_hull.torsion_constant in m4
  M_T: container_hull.torsional_moment in kN*m
  l_C: cargo_region_length in m
let:
  sigma_omega: 0.000318*omega*l_C*M_T/(I_omega + 0.04*l_C**2*J)
value: {symbol: sigma_omega, unit: N/mm2, given: warping_stress}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {omega: 170, I_omega: 30000, J: 8, M_T: 370000, l_C: 160}
examples:
  - {title: by the formula, contract: 2016-07-01, expect: {value: 83.7964}}
  - {title: a greater one is stated, contract: 2016-07-01, inputs: {warping_stress: 90}, expect: {value: 90}}
  - {title: a smaller one is stated, contract: 2016-07-01, inputs: {warping_stress: 61}, expect: {value: 83.7964}}
  - title: a smaller one is accepted
    contract: 2016-07-01
    inputs: {warping_stress: 30, low_warping_accepted: true}
    expect: {value: 30}
  - {title: no formula to go by, contract: 2016-07-01, inputs: {warping_stress: 30, l_C: ~}, expect: {value: 30}}
