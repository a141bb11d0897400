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
  has_formula: >-
    given(l_C) and given(waterplane_coefficient) and given(strength_deck_depth) and given(double_bottom_height)
    and given(double_side_breadth) and given(deck_mean_thickness) and given(side_mean_thickness)
    and given(bottom_mean_thickness) and given(deck_plating_thickness) and given(side_plating_thickness)
    and given(bottom_plating_thickness) and ordinary_structure
  sigma_taken:
    - {if: has_formula and warping_stress < sigma_omega/2 and not low_warping_accepted, then: sigma_omega}
    - {else: warping_stress}
value: {symbol: sigma_omega, unit: N/mm2, given: warping_stress, as_given: sigma_taken}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {omega: 170, I_omega: 30000, J: 8, M_T: 370000, l_C: 160, waterplane_coefficient: 0.82,
                 strength_deck_depth: 19.3, double_bottom_height: 1.8, double_side_breadth: 2.1,
                 deck_mean_thickness: 0.055, side_mean_thickness: 0.018, bottom_mean_thickness: 0.022,
                 deck_plating_thickness: 0.045, side_plating_thickness: 0.014, bottom_plating_thickness: 0.016,
                 low_warping_accepted: false}
examples:
  - {title: by the formula, contract: 2016-07-01, expect: {value: 83.7964}}
  - {title: given, contract: 2016-07-01, inputs: {warping_stress: 61}, expect: {value: 61}}
  - {title: half the formula's, contract: 2016-07-01, inputs: {warping_stress: 41.898198576}, expect: {value: 41.8982}}
  - {title: less than half, contract: 2016-07-01, inputs: {warping_stress: 41.8}, expect: {value: 83.7964}}
  - title: less than half, and confirmed
    contract: 2016-07-01
    inputs: {warping_stress: 30, low_warping_accepted: true}
    expect: {value: 30}
  - title: an unusual section
    contract: 2016-07-01
    inputs: {warping_stress: 30, ordinary_structure: false}
    expect: {value: 30}
  - {title: no formula to go by, contract: 2016-07-01, inputs: {warping_stress: 30, l_C: ~}, expect: {value: 30}}
