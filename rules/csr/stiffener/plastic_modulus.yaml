id: stiffener.plastic_modulus
title: {en: Effective net plastic section modulus, ja: 防撓材の有効塑性ネット断面係数}
clause: {CSR: Pt 1 Ch 3 Sec 7 1.4.6}
symbols:
  t_w: web_thickness in mm
  b_f: flange_breadth in mm
  t_f: flange_thickness in mm
  d_f: short_outstand in mm
  A_f: stiffener.flange_area in mm2
  h_f_ctr: stiffener.flange_centre_height in mm
  Z_full: stiffener.greatest_plastic_modulus in cm3
  phi_w: web_angle in deg
  n: plastic_hinges
  l_shr: shear_span in m
applies_to:
  - {if: given(required_plastic_modulus) or impact_loaded, otherwise: The stiffener carries no impact load.}
let:
  # A bulb counts as its equivalent angle, whose web ends under the flange.
  h_w: web_height - t_f if profile == "bulb" else web_height
  f_w: 1 if profile == "flat_bar" or n == 0 else 0.75
  f_b: {by: end_bracket, table: {continuous_flange: 0.8, ending_flange: 0.7, other: 1}}
  beta:
    - {if: 'profile in ("tee", "flat_bar") or midspan_tripping_bracket', then: 0.5}
    - {else: "Min(t_w**2*f_b*l_shr**2/(80*b_f**2*t_f*h_f_ctr)*10**6 + t_w/(2*b_f), 0.5)"}
  gamma: (1 + sqrt(3 + 12*beta))/4
  b_f_ctr:
    - {if: 'profile in ("tee", "flat_bar")', then: 0}
    - {if: profile == "l2", then: 0.5*(b_f - t_w) - d_f}
    - {if: profile == "l3", then: 0.5*(b_f + t_w)}
    - {else: 0.5*(b_f - t_w)}
  phi: phi_w*pi/180
  Z_pl:
    - {if: phi_w >= 75, then: f_w*h_w**2*t_w/2000 + (2*gamma - 1)*A_f*h_f_ctr/1000}
    - {else: f_w*h_w**2*t_w*sin(phi)/2000 + (2*gamma - 1)*A_f*(h_f_ctr*sin(phi) - b_f_ctr*cos(phi))/1000}
value: {symbol: Z_pl, unit: cm3}
check: {actual: Z_pl, at_least: required_plastic_modulus, unit: cm3}
note: Angles, L2 and L3 profiles and bulbs are all taken as L profiles for β, which is the safe side.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    valid_for:
      - if: profile != "u_type" or not given(required_plastic_modulus) or required_plastic_modulus <= Z_full
        otherwise: Even the whole section has less than the required plastic modulus.
        answer: [required_plastic_modulus, web_height, web_thickness]
      - {if: profile != "u_type", otherwise: The clause has no formula for a U-type stiffener., answer: [verified]}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    valid_for:
      - if: profile not in ("u_type", "l3") or not given(required_plastic_modulus) or required_plastic_modulus <= Z_full
        otherwise: Even the whole section has less than the required plastic modulus.
        answer: [required_plastic_modulus, web_height, web_thickness]
      - {if: profile != "u_type", otherwise: The clause has no formula for a U-type stiffener., answer: [verified]}
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile., answer: [verified]}
example_inputs: {profile: angle, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 short_outstand: 20, web_extension: 15, phi_w: 90, n: 2, l_shr: 2.4, midspan_tripping_bracket: false,
                 end_bracket: other, required_plastic_modulus: 680}
examples:
  - {title: angle, contract: 2022-07-01, expect: {status: pass, actual: 708.4124}}
  - title: flange through the support
    contract: 2022-07-01
    inputs: {end_bracket: continuous_flange, n: 1}
    expect: {status: pass, actual: 684.8726}
  - title: sniped flange, no hinge
    contract: 2022-07-01
    inputs: {end_bracket: ending_flange, n: 0}
    expect: {status: pass, actual: 796.4558}
  - {title: β held at 0.5, contract: 2022-07-01, inputs: {l_shr: 5}, expect: {status: pass, actual: 814.77}}
  - title: tripping bracket
    contract: 2022-07-01
    inputs: {midspan_tripping_bracket: true}
    expect: {status: pass, actual: 814.77}
  - {title: web at 75°, contract: 2022-07-01, inputs: {phi_w: 75}, expect: {status: pass, actual: 708.4124}}
  - {title: web just under 75°, contract: 2022-07-01, inputs: {phi_w: 74.9}, expect: {status: fail, actual: 672.6885}}
  - title: sloping T-bar
    contract: 2022-06-30
    inputs: {profile: tee, phi_w: 60}
    expect: {status: pass, actual: 705.6115}
  - title: sloping L2
    contract: 2022-06-30
    inputs: {profile: l2, phi_w: 60}
    expect: {status: fail, actual: 602.8299}
  - title: sloping L3
    contract: 2022-06-30
    inputs: {profile: l3, phi_w: 60}
    expect: {status: fail, actual: 565.3583}
  - title: sloping bulb
    contract: 2022-06-30
    inputs: {profile: bulb, phi_w: 60}
    expect: {status: fail, actual: 548.0867}
  - title: sloping flat bar
    contract: 2022-06-30
    inputs: {profile: flat_bar, phi_w: 60}
    expect: {status: fail, actual: 428.6826}
  - title: exactly at the limit
    contract: 2022-07-01
    inputs: {profile: flat_bar, required_plastic_modulus: 495}
    expect: {status: pass, actual: 495}
  - {title: L3 removed, contract: 2022-07-01, inputs: {profile: l3}, expect: {status: manual}}
  - {title: U-type, contract: 2022-07-01, inputs: {profile: u_type}, expect: {status: manual}}
  - {title: "U-type, earlier", contract: 2022-06-30, inputs: {profile: u_type}, expect: {status: manual}}
  - title: no impact load
    contract: 2022-06-30
    inputs: {required_plastic_modulus: ~, impact_loaded: false}
    expect: {status: not-applicable}
  - title: nothing points to an impact load
    contract: 2022-07-01
    inputs: {required_plastic_modulus: ~, phi_w: ~, n: ~, l_shr: ~, midspan_tripping_bracket: ~, end_bracket: ~}
    expect: {status: not-applicable}
  - title: its figures point to one
    contract: 2022-07-01
    inputs: {required_plastic_modulus: ~}
    expect: {status: missing}
  - title: an impact load needs its requirement
    contract: 2022-07-01
    inputs: {required_plastic_modulus: ~, impact_loaded: true}
    expect: {status: missing, missing: [required_plastic_modulus]}
  - title: u_type verified, with a whole section that is enough
    contract: 2022-06-30
    inputs: {profile: u_type, plastic_modulus_verified: true, Z_full: 680}
    expect: {status: pass}
  - title: u_type verified, with a whole section that is too small
    contract: 2022-06-30
    inputs: {profile: u_type, plastic_modulus_verified: true, Z_full: 679}
    expect: {status: manual}
  - title: l3 verified, with a whole section that is enough
    contract: 2022-07-01
    inputs: {profile: l3, plastic_modulus_verified: true, Z_full: 680}
    expect: {status: pass}
  - title: l3 verified, with a whole section that is too small
    contract: 2022-07-01
    inputs: {profile: l3, plastic_modulus_verified: true, Z_full: 679}
    expect: {status: manual}
