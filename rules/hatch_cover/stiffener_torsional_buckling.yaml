id: hatch_cover.stiffener_torsional_buckling
title: {en: Torsional buckling of hatch cover stiffeners, ja: 二次防撓材の捩れ座屈}
clause: {C-former: "20.2.5-6(3)(e)"}
note: >-
  Table C20.9 is cut in I_P and I_T of flanged sections, which follow the same table of Part CSR-B&T. The symbols a, b,
  t and E are read as span, spacing, net plate thickness and 206,000 N/mm².
reconstructed: true
symbols:
  sigma_F: yield_stress in N/mm2
  S: stiffener_spacing in m
  l: stiffener_span in m
  h_w: stiffener_web_height in mm
  b_f: stiffener_flange_breadth in mm
  t_c: hatch_cover.corrosion_addition in mm
  t_ci: hatch_cover.internal_corrosion_addition in mm
cases:
  wave: {C_sf: 1.25, sigma_a: stiffener_compression_wave}
  other: {C_sf: 1.10, sigma_a: stiffener_compression_other}
let:
  E: 2.06*10**5
  a: l*10**3
  b: S*10**3
  t: top_plate_thickness - t_c
  t_w: stiffener_web_thickness - t_ci
  t_f: stiffener_flange_thickness - t_ci
  is_flat: stiffener_profile == "flat_bar"
  A_w: h_w*t_w
  A_f: b_f*t_f
  e_f: h_w + t_f/2
  I_P: (A_w*h_w**2/3 + (0 if is_flat else A_f*e_f**2))/10**4
  I_T: (h_w*t_w**3*(1 - 0.63*t_w/h_w) + (0 if is_flat else b_f*t_f**3*(1 - 0.63*t_f/b_f)))/(3*10**4)
  I_omega:
    - {if: is_flat, then: h_w**3*t_w**3/(36*10**6)}
    - {if: stiffener_profile == "tee", then: b_f**3*t_f*e_f**2/(12*10**6)}
    - {else: A_f*e_f**2*b_f**2/(12*10**6)*(A_f + 2.6*A_w)/(A_f + A_w)}
  epsilon: 1 + sqrt(a**4/(3/4*pi**4*I_omega*(b/t**3 + 4*h_w/(3*t_w**3))))/10**3
  sigma_KiT: E/I_P*(pi**2*I_omega*10**2/a**2*epsilon + 0.385*I_T)
  lambda_T: sqrt(sigma_F/sigma_KiT)
  Phi: 0.5*(1 + 0.21*(lambda_T - 0.2) + lambda_T**2)
  # A section of which the corrosion addition leaves nothing may carry no compression at all.
  has_section: Min(t, t_w) > 0 and (is_flat or t_f > 0)
  kappa_T: 1.0 if not has_section or lambda_T <= 0.2 else 1/(Phi + sqrt(Phi**2 - lambda_T**2))
check: {actual: sigma_a*C_sf/(kappa_T*sigma_F), at_most: 1.0 if has_section else 0}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    applies_to:
      - {if: sigma_a > 0, otherwise: The stiffeners are not in compression.}
      - {if: stiffener_profile != "u_beam" or u_beam_reading == "not_exempt", otherwise: U-beams are exempt.}
    valid_for:
      - {if: stiffener_profile != "u_beam", otherwise: Table C20.9 has no U-beam., answer: [verified]}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: From this text on the exemption of U-beams is certain; it may be new with it.
    applies_to:
      - {if: sigma_a > 0, otherwise: The stiffeners are not in compression.}
      - {if: stiffener_profile != "u_beam", otherwise: U-beams are exempt.}
    valid_for: []
example_inputs: {stiffener_profile: angle, sigma_F: 315, S: 0.6, l: 3.2, h_w: 140, b_f: 90,
  stiffener_web_thickness: 8, stiffener_flange_thickness: 10, top_plate_thickness: 9, t_c: 1.5, t_ci: 1,
  stiffener_compression_wave: 150, stiffener_compression_other: 0}
examples:
  - {title: angle, contract: 2016-07-01, expect: {status: pass, limit: 1, actual: 0.6397038}}
  - title: bulb
    contract: 2016-06-30
    inputs: {stiffener_profile: bulb, b_f: 30, stiffener_flange_thickness: 18}
    expect: {status: pass, limit: 1, actual: 0.7047239}
  - title: tee under other loads
    contract: 2016-07-01
    inputs: {stiffener_profile: tee, stiffener_compression_other: 270}
    expect: {status: fail, limit: 1, actual: 1.043207}
  - title: flat bar
    contract: 2016-07-01
    inputs: {stiffener_profile: flat_bar, b_f: ~, stiffener_flange_thickness: ~}
    expect: {status: pass, limit: 1, actual: 0.8755058}
  - title: stocky and at the limit
    contract: 2016-07-01
    inputs: {l: 0.3, stiffener_compression_wave: 252}
    expect: {status: pass, limit: 1, actual: 1}
  - title: just slender
    contract: 2016-07-01
    inputs: {l: 0.6, stiffener_compression_wave: 0.5}
    expect: {status: pass, limit: 1, actual: 0.001993896}
  - title: thin parts
    contract: 2016-07-01
    inputs: {t_c: 2, t_ci: 2, top_plate_thickness: 2.5, stiffener_web_thickness: 2.5, stiffener_flange_thickness: 2.5}
    expect: {status: fail, limit: 1, actual: 1.020529}
  - title: a small flat bar
    contract: 2016-07-01
    inputs: {stiffener_profile: flat_bar, h_w: 40, stiffener_web_thickness: 3}
    expect: {status: pass, limit: 1, actual: 0.7835617}
  - title: no net web
    contract: 2016-07-01
    inputs: {t_ci: 2, stiffener_web_thickness: 2}
    expect: {status: fail, limit: 0, actual: 0.5952381}
  - title: no net plate
    contract: 2016-07-01
    inputs: {t_c: 2, t_ci: 2, stiffener_web_thickness: 2.2, top_plate_thickness: 1.5}
    expect: {status: fail, limit: 0}
  - title: no net flange
    contract: 2016-07-01
    inputs: {t_ci: 2, stiffener_flange_thickness: 2}
    expect: {status: fail, limit: 0}
  - {title: U-beam, contract: 2016-07-01, inputs: {stiffener_profile: u_beam}, expect: {status: not-applicable}}
  - title: no compression
    contract: 2016-07-01
    inputs: {stiffener_compression_wave: 0}
    expect: {status: not-applicable}
  - title: no compression before 2016
    contract: 2016-06-30
    inputs: {stiffener_profile: u_beam, stiffener_compression_wave: 0}
    expect: {status: not-applicable}
  - title: slight compression before 2016
    contract: 2016-06-30
    inputs: {stiffener_compression_wave: 0.5}
    expect: {status: pass}
  - {title: U-beam before 2016, contract: 2016-06-30, inputs: {stiffener_profile: u_beam}, expect: {status: uncertain}}
  - title: read as exempt
    contract: 2016-06-30
    inputs: {stiffener_profile: u_beam, u_beam_reading: exempt}
    expect: {status: not-applicable}
  - title: read as not exempt
    contract: 2016-06-30
    inputs: {stiffener_profile: u_beam, u_beam_reading: not_exempt}
    expect: {status: manual, missing: [stiffener_torsional_buckling_verified]}
