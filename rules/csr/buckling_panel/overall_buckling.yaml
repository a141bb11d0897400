id: buckling_panel.overall_buckling
title: {en: Overall buckling of a stiffened panel under biaxial load, ja: 二軸荷重を受ける防撓パネル全体の耐荷力}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.1.2}
symbols:
  profile: stiffener.profile
  h_w: stiffener.web_height in mm
  t_w: stiffener.web_thickness in mm
  t_p: plate_thickness in mm
  b_1: breadth_b1 in mm
  b_2: breadth_b2 in mm
  E: youngs_modulus in N/mm2
  nu: poissons_ratio
  L_B1: panel_length in mm
  L_B2: panel_breadth in mm
  K_tran: transverse_load_factor
  sigma_x_av: average_stress in N/mm2
  N_y: transverse_load in kN/m
  I_eff: buckling_panel.bounded_inertia in cm4
  eta_all: buckling_panel.utilisation_limit
applies_to:
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
  - {if: sigma_x_av > 0 or N_y > 0, otherwise: The panel is not in compression.}
let:
  s: b_1 + b_2 if profile == "u_type" else stiffener_spacing
  trough_gain: 1.2 + 4.8*Min(1, b_1**2/(h_w*(b_1 + b_2)))*Min(1, (t_w/t_p)**3) if profile == "u_type" else 1
  D_11: E*I_eff*10**4/s
  D_22: E*t_p**3/(12*(1 - nu**2))*trough_gain
  D_12: nu*D_22
  D_33: E*t_p**3/(12*(1 + nu))
  # The multiplier goes as (k_0 + k_2 n² + k_4 n⁴)/(q_0 + q_2 n²), which has one minimum in n². The whole number of
  # half waves that governs is therefore the one just below that minimum, or the next.
  k_0: D_11*L_B2**4
  k_2: 2*(D_12 + D_33)*L_B1**2*L_B2**2
  k_4: D_22*L_B1**4
  q_0: L_B2**2*N_x
  q_2: L_B1**2*K_tran*N_y
  fall: Max(k_0*q_2 - k_2*q_0, 0)/k_4
  n_1: Max(floor(sqrt(fall/(q_0 + sqrt(q_0**2 + q_2*fall)))), 1)
  n_2: n_1 + 1
  ratio_1: (k_0 + k_2*n_1**2 + k_4*n_1**4)/(q_0 + q_2*n_1**2)
  ratio_2: (k_0 + k_2*n_2**2 + k_4*n_2**4)/(q_0 + q_2*n_2**2)
  n: n_2 if ratio_2 < ratio_1 else n_1
  gamma_GEB_bi: pi**2/(L_B1**2*L_B2**2)*Min(ratio_1, ratio_2)
values:
  buckling_panel.axial_load: {symbol: N_x, unit: kN/m}
  buckling_panel.biaxial_multiplier: {symbol: gamma_GEB_bi}
  buckling_panel.governing_half_waves: {symbol: n}
check: {actual: 1/gamma_GEB_bi, at_most: eta_all}
note: >-
  Biaxial load alone is checked, with the number of half waves that gives the least multiplier. The clauses for shear,
  and for shear with biaxial load, are not held.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    symbols: {A_f: stiffener.flange_area in mm2}
    let: {N_x: sigma_x_av*(t_p*s + t_w*h_w + A_f)/s}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: N_x is taken over the true areas of plating and stiffener, which differs for a bulb and a U-type.
    symbols: {A_s: stiffener.area in mm2}
    let: {A_p: s*t_p, N_x: sigma_x_av*(A_p + A_s)/s}
example_inputs: {stiffening: fixed_ends, profile: bulb, h_w: 200, t_w: 9, stiffener.flange_breadth: 37,
                 stiffener.flange_thickness: 20, t_p: 14, stiffener_spacing: 800, L_B1: 4200, L_B2: 4800,
                 K_tran: 0.9, sigma_x_av: 190, N_y: 200, I_eff: 3400, eta_all: 0.8}
examples:
  - title: bulb, by t and h
    contract: 2022-06-30
    expect: {status: pass, actual: 0.7133293, values: {buckling_panel.axial_load: 3263.25}}
  - title: bulb, by areas
    contract: 2022-07-01
    expect: {status: pass, actual: 0.7053349, values: {buckling_panel.axial_load: 3220.5}}
  - {title: exactly at the limit, contract: 2022-07-01, inputs: {eta_all: 0.705334857115}, expect: {status: pass}}
  - title: too flexible
    contract: 2022-07-01
    inputs: {I_eff: 500}
    expect: {status: fail, actual: 4.296257, values: {buckling_panel.axial_load: 3220.5}}
  - title: U-type, one web counted
    contract: 2022-06-30
    inputs: {profile: u_type, stiffener.trough_depth: 190, b_1: 300, b_2: 420}
    expect: {status: pass, actual: 0.6266627, values: {buckling_panel.axial_load: 3330.278}}
  - title: U-type, both webs counted
    contract: 2022-07-01
    inputs: {profile: u_type, stiffener.trough_depth: 190, b_1: 300, b_2: 420}
    expect: {status: pass, actual: 0.7039094, values: {buckling_panel.axial_load: 3757.778}}
  - title: U-type with both ratios held at 1
    contract: 2022-07-01
    inputs: {profile: u_type, stiffener.trough_depth: 190, b_1: 500, b_2: 420, t_w: 16}
    expect: {status: fail, actual: 0.9405331, values: {buckling_panel.axial_load: 4068.478}}
  - title: load along the stiffeners only
    contract: 2022-07-01
    inputs: {sigma_x_av: 0.5, N_y: 0}
    expect: {status: pass, actual: 0.001708752, values: {buckling_panel.axial_load: 8.475}}
  - title: load across them only
    contract: 2022-07-01
    inputs: {sigma_x_av: 0, N_y: 0.5}
    expect: {status: pass, actual: 0.0005537903, values: {buckling_panel.axial_load: 0}}
  - title: four half waves govern, whatever is stated
    contract: 2022-07-01
    inputs: {t_p: 12, sigma_x_av: 100, N_y: 720, half_waves: 1}
    expect: {status: fail, actual: 1.167133, values: {buckling_panel.governing_half_waves: 4}}
  - title: one half wave, just
    contract: 2022-07-01
    inputs: {N_y: 100}
    expect: {status: pass, actual: 0.6632189, values: {buckling_panel.governing_half_waves: 1}}
  - title: a broad panel with light stiffeners
    contract: 2022-07-01
    inputs: {L_B2: 20000, sigma_x_av: 10, I_eff: 60}
    expect: {status: fail, actual: 2.113611, values: {buckling_panel.governing_half_waves: 3}}
  - title: a broad panel
    contract: 2022-07-01
    inputs: {L_B2: 20000, sigma_x_av: 10, I_eff: 3000}
    expect: {status: pass, actual: 0.2540109, values: {buckling_panel.governing_half_waves: 16}}
  - title: a very broad panel, loaded mostly along the stiffeners
    contract: 2022-07-01
    inputs: {L_B2: 50000, sigma_x_av: 100, N_y: 100, I_eff: 1000}
    expect: {status: fail, actual: 1.178876, values: {buckling_panel.governing_half_waves: 7}}
  - {title: no compression, contract: 2022-07-01, inputs: {sigma_x_av: 0, N_y: 0}, expect: {status: not-applicable}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {status: not-applicable}}
