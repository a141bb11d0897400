id: buckling_panel.greatest_inertia
title: {en: Moment of inertia of a stiffener with all of its plating, ja: 付き板の全幅を含む防撓材の断面二次モーメント}
origin: hullrules
books: [CSR]
symbols:
  profile: stiffener.profile
  h_w: stiffener.web_height in mm
  t_f: stiffener.flange_thickness in mm
  d: stiffener.trough_depth in mm
  A_w: stiffener.web_area in mm2
  A_f: stiffener.flange_area in mm2
  t_p: plate_thickness in mm
applies_to:
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
let:
  # Heights are from the face of the plating. An L3 counts as an angle, which is stiffer.
  h: {by: profile, table: {bulb: h_w - t_f, u_type: d, "angle, tee, l2, l3, flat_bar": h_w}}
  S_f: 0 if profile == "flat_bar" else A_f*(h + t_f/2)
  I_f: 0 if profile == "flat_bar" else A_f*((h + t_f/2)**2 + t_f**2/12)
  A_p: t_p*(breadth_b1 + breadth_b2 if profile == "u_type" else stiffener_spacing)
  first_moment: A_w*h/2 + S_f - A_p*t_p/2
  I_whole: (A_w*h**2/3 + I_f + A_p*t_p**2/3 - first_moment**2/(A_p + A_w + A_f))/10**4
  I_eff: Min(effective_inertia, I_whole)
value: {symbol: I_whole, unit: cm4}
values:
  buckling_panel.bounded_inertia: {symbol: I_eff, unit: cm4, given: effective_inertia}
revisions:
  - {effective: {}, applies: true}
example_inputs: {stiffening: fixed_ends, profile: bulb, h_w: 200, stiffener.web_thickness: 9, t_f: 20, d: 190,
                 stiffener.flange_breadth: 37, t_p: 14, stiffener_spacing: 800, breadth_b1: 300, breadth_b2: 420,
                 effective_inertia: 2400}
examples:
  - {title: bulb, contract: 2022-07-01, expect: {value: 4177.584, values: {buckling_panel.bounded_inertia: 2400}}}
  - {title: angle, contract: 2022-06-30, inputs: {profile: angle}, expect: {value: 5258.334}}
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar, t_f: ~}, expect: {value: 2393.769}}
  - {title: U-type, contract: 2022-07-01, inputs: {profile: u_type}, expect: {value: 6006.943}}
  - title: ten times too much
    contract: 2022-07-01
    inputs: {effective_inertia: 34000}
    expect: {values: {buckling_panel.bounded_inertia: 4177.584}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {value: none}}
