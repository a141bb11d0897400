id: buckling_panel.warping_stress
title: {en: Stress from the twisting of a stiffener, ja: 捩り変形による応力}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.3.4}
symbols:
  profile: stiffener.profile
  y_w: stiffener.free_edge_distance in mm
  E: youngs_modulus in N/mm2
  Phi_0: initial_twist
  m_tor: torsional_half_waves
  l_tor: torsional_span in mm
  sigma_a: axial_stress in N/mm2
  sigma_ET: torsional_buckling_stress in N/mm2
  eta_all: buckling_panel.utilisation_limit
let:
  gamma: 1/eta_all
  r_ET: gamma*sigma_a/sigma_ET if twists else 0
  sigma_w:
    - {if: not twists, then: 0}
    - {if: r_ET < 1, then: E*y_w*lever*Phi_0*(m_tor*pi/l_tor)**2*(1/(1 - r_ET) - 1)}
    - else: manual("The stiffener buckles in torsion before it reaches its load.", "torsional_buckling_stress")
value: {symbol: sigma_w, unit: N/mm2}
values:
  buckling_panel.torsional_ratio: {symbol: r_ET}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    symbols: {h_w: stiffener.web_height in mm, t_f: stiffener.flange_thickness in mm, d: stiffener.trough_depth in mm}
    let:
      lever: {by: profile, table: {flat_bar: h_w, u_type: t_f/2 + d, "angle, bulb, l2, l3, tee": t_f/2 + h_w}}
      twists: sigma_a > 0
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The lever is e_f instead of t_f/2 + h_w, which differs for a bulb, and a U-type stiffener does not twist.
    symbols: {e_f: stiffener.flange_centre_height in mm}
    let:
      lever: e_f
      twists: sigma_a > 0 and profile != "u_type"
example_inputs: {profile: bulb, stiffener.web_height: 200, stiffener.flange_thickness: 20,
                 stiffener.trough_depth: 190, y_w: 27, Phi_0: 0.001, m_tor: 3, l_tor: 4200, sigma_a: 180,
                 sigma_ET: 900, eta_all: 0.8}
examples:
  - {title: bulb, contract: 2022-06-30, inputs: {profile: bulb}, expect: {value: 1.960526}}
  - {title: flat bar, contract: 2022-06-30, inputs: {profile: flat_bar}, expect: {value: 1.867168}}
  - {title: U-type, contract: 2022-06-30, inputs: {profile: u_type}, expect: {value: 1.867168}}
  - {title: "bulb, later", contract: 2022-07-01, inputs: {profile: bulb}, expect: {value: 1.77381}}
  - {title: "U-type, later", contract: 2022-07-01, inputs: {profile: u_type}, expect: {value: 0}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: 1.960526}}
  - {title: slight compression, contract: 2022-07-01, inputs: {sigma_a: 0.5}, expect: {value: 0.003698005}}
  - {title: tension, contract: 2022-07-01, inputs: {sigma_a: -50}, expect: {value: 0}}
  - {title: no axial stress, contract: 2022-07-01, inputs: {sigma_a: 0, sigma_ET: ~}, expect: {value: 0}}
  - {title: "slight compression, earlier", contract: 2022-06-30, inputs: {sigma_a: 0.5}, expect: {value: 0.004087269}}
  - title: no axial stress, earlier
    contract: 2022-06-30
    inputs: {sigma_a: 0, sigma_ET: ~}
    expect: {value: 0, values: {buckling_panel.torsional_ratio: 0}}
  - title: past torsional buckling
    contract: 2022-07-01
    inputs: {sigma_ET: 224}
    expect: {value: none, values: {buckling_panel.torsional_ratio: 1.004464}}
