id: rudder_horn.stiffness_known
title: {en: Whether the horn's stiffness can be worked out, ja: ラダーホーンの剛性を算出できるか}
clause: {C-former: "C3.4.1-3(2)", C: "C13.2.4.1-3(2)", CS: "CS3.4.1-3(2)", inland: "2.1.6-3(2)", IACS UR S10: "Annex S10.5"}
printed_in: [2016-guidance-34-3, s10-rev8]
let:
  has_section: given(mean_outline) or given(mean_outer_area) and given(mean_inner_area) and given(mean_wall_ratio)
  has_lengths: given(height) and given(mid_torsion_lever)
  has_inertias: given(upper_inertia) and given(lower_inertia) and (given(torsion_constant) or has_section)
  has_compliances: given(compliance_11) and given(compliance_12) and given(compliance_22)
  k: 1 if given(spring) or has_lengths and given(mean_inertia) and has_section else 0
  K: 1 if has_compliances or has_lengths and given(support_spacing) and has_inertias else 0
values:
  rudder_horn.spring_known: {symbol: k}
  rudder_horn.compliances_known: {symbol: K}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: a given spring
    contract: 2020-01-01
    inputs: {spring: 100000}
    expect: {values: {rudder_horn.spring_known: 1, rudder_horn.compliances_known: 0}}
  - title: given compliances
    contract: 2020-01-01
    inputs: {compliance_11: 1e-6, compliance_12: 1e-6, compliance_22: 2e-6}
    expect: {values: {rudder_horn.spring_known: 0, rudder_horn.compliances_known: 1}}
  - title: one support described
    contract: 2020-01-01
    inputs: {height: 3.7, mid_torsion_lever: 0.8, mean_inertia: 2300000, mean_outer_area: 1000000,
      mean_inner_area: 800000, mean_wall_ratio: 80}
    expect: {values: {rudder_horn.spring_known: 1, rudder_horn.compliances_known: 0}}
  - title: two described
    contract: 2020-01-01
    inputs: {height: 3.7, mid_torsion_lever: 0.8, support_spacing: 2, upper_inertia: 0.03, lower_inertia: 0.02,
      torsion_constant: 0.04}
    expect: {values: {rudder_horn.spring_known: 0, rudder_horn.compliances_known: 1}}
  - title: two compliances of three
    contract: 2020-01-01
    inputs: {compliance_11: 1e-6, compliance_22: 2e-6}
    expect: {values: {rudder_horn.spring_known: 0, rudder_horn.compliances_known: 0}}
  - title: a section with no inner area
    contract: 2020-01-01
    inputs: {height: 3.7, mid_torsion_lever: 0.8, mean_inertia: 2300000, mean_outer_area: 1000000, mean_wall_ratio: 80,
      support_spacing: 2, upper_inertia: 0.03, lower_inertia: 0.02}
    expect: {values: {rudder_horn.spring_known: 0, rudder_horn.compliances_known: 0}}
  - title: no torsion lever
    contract: 2020-01-01
    inputs: {height: 3.7, support_spacing: 2, upper_inertia: 0.03, lower_inertia: 0.02, torsion_constant: 0.04}
    expect: {values: {rudder_horn.spring_known: 0, rudder_horn.compliances_known: 0}}
