id: buckling_panel.stated_inertia
title: {en: Effective moment of inertia against that of the whole section, ja: 入力された断面二次モーメント}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.1.2}
printed_in: [2022-csr-30-2]
symbols:
  profile: stiffener.profile
  h_w: stiffener.web_height in mm
  t_f: stiffener.flange_thickness in mm
  d: stiffener.trough_depth in mm
  A_w: stiffener.web_area in mm2
  A_f: stiffener.flange_area in mm2
  t_p: plate_thickness in mm
applies_to:
  - {if: given(effective_inertia), otherwise: No moment of inertia is stated.}
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
let:
  # Heights are from the face of the plating. An L3 counts as an angle, which is stiffer.
  h: {by: profile, table: {bulb: h_w - t_f, u_type: d, "angle, tee, l2, l3, flat_bar": h_w}}
  z_f: h if profile == "flat_bar" else h + t_f/2
  A_p: t_p*(breadth_b1 + breadth_b2 if profile == "u_type" else stiffener_spacing)
  first_moment: A_w*h/2 + A_f*z_f - A_p*t_p/2
  I_whole: (A_w*h**2/3 + A_f*z_f**2 + A_p*t_p**2/3 - first_moment**2/(A_p + A_w + A_f))/10**4
  I_most: 1.1*I_whole
valid_for:
  - if: effective_inertia <= I_most
    otherwise: The stated moment of inertia is more than the stiffener has with all of its plating. It is in cm4.
    answer: [effective_inertia, stiffener.web_height]
check: {actual: effective_inertia, at_most: I_most, unit: cm4}
note: No clause states this limit. It is that of the section as rectangles, with a tenth more for its true shape.
revisions:
  - {effective: {}, applies: true}
example_inputs: {stiffening: fixed_ends, profile: bulb, h_w: 200, stiffener.web_thickness: 9, t_f: 20, d: 190,
                 stiffener.flange_breadth: 37, t_p: 14, stiffener_spacing: 800, breadth_b1: 300, breadth_b2: 420,
                 effective_inertia: 2400}
examples:
  # The flange's own inertia, 2.466667 cm4 here, is left out.
  - {title: bulb, contract: 2022-07-01, expect: {status: pass, limit: 4592.629}}
  - {title: angle, contract: 2022-06-30, inputs: {profile: angle}, expect: {status: pass, limit: 5781.454}}
  - title: flat bar
    contract: 2022-07-01
    inputs: {profile: flat_bar, t_f: ~}
    expect: {status: pass, limit: 2633.146}
  - {title: U-type, contract: 2022-07-01, inputs: {profile: u_type}, expect: {status: pass, limit: 6604.924}}
  - {title: at the limit, contract: 2022-07-01, inputs: {effective_inertia: 4592.62901475}, expect: {status: pass}}
  - {title: ten times too much, contract: 2022-07-01, inputs: {effective_inertia: 34000}, expect: {status: manual}}
  - {title: none stated, contract: 2022-07-01, inputs: {effective_inertia: ~}, expect: {status: not-applicable}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {status: not-applicable}}
