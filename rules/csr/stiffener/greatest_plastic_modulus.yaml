id: stiffener.greatest_plastic_modulus
title: {en: Plastic section modulus of the whole section about the plating, ja: 全断面を有効とした付き板まわりの塑性断面係数}
origin: hullrules
books: [CSR]
symbols:
  A_w: stiffener.web_area in mm2
  A_f: stiffener.flange_area in mm2
applies_to:
  - {if: 'profile in ("u_type", "l3")', otherwise: The profile has a formula of its own.}
let:
  h: trough_depth if profile == "u_type" else web_height
  z_f: h + flange_thickness/2 if profile == "u_type" else h - web_extension - flange_thickness/2
  Z_full: (A_w*h/2 + A_f*z_f)/1000
value: {symbol: Z_full, unit: cm3}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: l3, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 web_extension: 15, trough_depth: 280}
examples:
  - {title: L3, contract: 2022-07-01, expect: {value: 893.88}}
  - {title: U-type, contract: 2022-06-30, inputs: {profile: u_type}, expect: {value: 1277.12}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: none}}
