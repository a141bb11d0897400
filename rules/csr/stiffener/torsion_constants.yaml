id: stiffener.torsion_constants
title: {en: Section constants for torsional buckling, ja: 防撓材の慣性モーメント}
clause: {CSR: "Pt 1 Ch 8 Sec 5 2.3.4, Table 5"}
symbols:
  h_w: web_height in mm
  b_f: flange_breadth in mm
  t_f: flange_thickness in mm
  e_f: stiffener.flange_centre_height in mm
  A_w: stiffener.web_area in mm2
  A_f: stiffener.flange_area in mm2
let:
  # Pt 2 Ch 1 Sec 5 5.3.4 took a U-type as a T-bar with both its webs in one.
  t_w: 2*web_thickness if profile == "u_type" else web_thickness
  h: e_f - 0.5*t_f
  I_P:
    - {if: profile == "flat_bar", then: h_w**3*t_w/(3*10**4)}
    - {else: (A_w*h**2/3 + A_f*e_f**2)/10**4}
  I_T:
    - {if: profile == "flat_bar", then: h_w*t_w**3/(3*10**4)*(1 - 0.63*t_w/h_w)}
    - {else: h*t_w**3/(3*10**4)*(1 - 0.63*t_w/h) + b_f*t_f**3/(3*10**4)*(1 - 0.63*t_f/b_f)}
  I_omega:
    by: profile
    table:
      flat_bar: h_w**3*t_w**3/(36*10**6)
      tee, u_type: b_f**3*t_f*e_f**2/(12*10**6)
      angle, bulb, l2, l3: (A_f**3 + A_w**3)/(36*10**6) + e_f**2/10**6*((A_f*b_f**2 + A_w*t_w**2)/3 - shift)
values:
  stiffener.polar_inertia: {symbol: I_P, unit: cm4}
  stiffener.torsion_constant: {symbol: I_T, unit: cm4}
  stiffener.warping_constant: {symbol: I_omega, unit: cm6}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {shift: (A_f*b_f + A_w*t_w)**2/(4*(A_f + A_w))}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: I_ω allows for the short outstand d_f of an L2 profile, and the L3 profile is removed.
    applies_to:
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile.}
      - {if: profile != "u_type", otherwise: Since 2022-csr-30-2 a U-type stiffener is not taken as a T-bar.}
    let:
      d_f: short_outstand if profile == "l2" else 0
      shift: (A_f*(b_f - 2*d_f) + A_w*t_w)**2/(4*(A_f + A_w)) + A_f*d_f*(b_f - d_f)
example_inputs: {profile: angle, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 short_outstand: 20, web_extension: 15, trough_depth: 280}
examples:
  - title: flat bar
    contract: 2022-07-01
    inputs: {profile: flat_bar}
    expect: {values: {stiffener.polar_inertia: 9900, stiffener.torsion_constant: 13.00254,
             stiffener.warping_constant: 998.25}}
  - title: T-bar
    contract: 2022-07-01
    inputs: {profile: tee}
    expect: {values: {stiffener.polar_inertia: 23560.42, stiffener.torsion_constant: 23.91428,
             stiffener.warping_constant: 92207.81}}
  - title: angle
    contract: 2022-07-01
    expect: {values: {stiffener.polar_inertia: 23560.42, stiffener.torsion_constant: 23.91428,
             stiffener.warping_constant: 244831.9}}
  - title: bulb
    contract: 2022-07-01
    inputs: {profile: bulb}
    expect: {values: {stiffener.polar_inertia: 20676.99, stiffener.torsion_constant: 23.20442,
             stiffener.warping_constant: 217618}}
  - title: L2 without d_f
    contract: 2022-06-30
    inputs: {profile: l2}
    expect: {values: {stiffener.polar_inertia: 23560.42, stiffener.torsion_constant: 23.91428,
             stiffener.warping_constant: 244831.9}}
  - title: L2 with d_f
    contract: 2022-07-01
    inputs: {profile: l2}
    expect: {values: {stiffener.polar_inertia: 23560.42, stiffener.torsion_constant: 23.91428,
             stiffener.warping_constant: 132609}}
  - title: L3
    contract: 2022-06-30
    inputs: {profile: l3}
    expect: {values: {stiffener.polar_inertia: 19008.69, stiffener.torsion_constant: 22.53892,
             stiffener.warping_constant: 198234.4}}
  - title: U-type
    contract: 2022-06-30
    inputs: {profile: u_type}
    expect: {values: {stiffener.polar_inertia: 28042.07, stiffener.torsion_constant: 105.3737,
             stiffener.warping_constant: 80621.57}}
  - title: L3, no longer covered
    contract: 2022-07-01
    inputs: {profile: l3}
    expect: {values: {stiffener.polar_inertia: none, stiffener.warping_constant: none}}
  - title: U-type, no longer covered
    contract: 2022-07-01
    inputs: {profile: u_type}
    expect: {values: {stiffener.polar_inertia: none, stiffener.warping_constant: none}}
