id: container_hull.torsion_constants
title: {en: Torsion constants of the midship section, ja: 船体中央断面の捩りに関する断面定数}
clause: {C-former: "C32.3.1-1(1)"}
reconstructed: true
symbols:
  B: ship.breadth in m
  D_S: strength_deck_depth in m
  d_0: double_bottom_height in m
  d_1: double_side_breadth in m
  t_d: deck_mean_thickness in m
  t_s: side_mean_thickness in m
  t_b: bottom_mean_thickness in m
  tp_d: deck_plating_thickness in m
  tp_s: side_plating_thickness in m
  tp_b: bottom_plating_thickness in m
let:
  D_1: D_S - d_0/2
  B_1: B - d_1
  e_1: ((3*D_1 - d_1)*d_1*t_d + (D_1 - d_1)**2*t_s)/(3*d_1*t_d + 2*(D_1 - d_1)*t_s + B_1*t_b/3)
  e: e_1 - d_0/2
  omega: B_1/2*(D_1 - e_1) + d_1/2*(D_1 + e_1)
  I_d: (D_1 - e_1)*(3/2*(D_1 - e_1) - d_1) + d_1**2/3
  I_s: (D_1 - d_1)*((D_1 - d_1)/3 - e_1) + e_1**2
  I_b: e_1**2/6
  I_omega: B_1**2*(d_1*t_d*I_d + (D_1 - d_1)*t_s*I_s + B_1*t_b*I_b)
  J: 2*(B*d_0 + 2*(D_S - d_0)*d_1)**2/(3*d_1/tp_d + 2*(D_1 - d_1)/tp_s + B_1/tp_b)
valid_for:
  - if: ordinary_structure
    otherwise: The formulas are for the ordinary section. State warping_stress from a method that the Society accepts.
    answer: [warping_stress]
  - {if: 2*d_1 < B, otherwise: The double sides leave no hold between them., answer: [double_side_breadth, ship.breadth]}
values:
  container_hull.shear_centre_distance: {symbol: e, unit: m}
  container_hull.warping_function: {symbol: omega, unit: m2}
  container_hull.warping_constant: {symbol: I_omega, unit: m6}
  container_hull.torsion_constant: {symbol: J, unit: m4}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {B: 32.2, D_S: 19.3, d_0: 1.8, d_1: 2.1, t_d: 0.055, t_s: 0.018, t_b: 0.022, tp_d: 0.045, tp_s: 0.014,
                 tp_b: 0.016}
examples:
  - title: a Panamax section
    contract: 2016-07-01
    expect: {
             values: {container_hull.shear_centre_distance: 8.55854, container_hull.warping_function: 163.8204, container_hull.warping_constant: 26024.83, container_hull.torsion_constant: 7.94595}}
  - title: an unusual section
    contract: 2016-07-01
    inputs: {ordinary_structure: false}
    expect: {values: {container_hull.warping_constant: none}}
  - title: no hold left
    contract: 2016-07-01
    inputs: {B: 4.2}
    expect: {values: {container_hull.warping_constant: none}}
  - title: the narrowest hold
    contract: 2016-07-01
    inputs: {B: 4.21}
    expect: {values: {container_hull.warping_constant: 78.16368}}
