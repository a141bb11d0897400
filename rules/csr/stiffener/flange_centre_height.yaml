id: stiffener.flange_centre_height
title: {en: Height of the flange's centre above the plating, ja: 付き板からフランジ中央までの距離}
clause: {CSR: Pt 1 Ch 8 Sec 5 Symbols}
symbols:
  h_w: web_height in mm
  t_f: flange_thickness in mm
  d_e: web_extension in mm
let:
  e_f:
    by: profile
    table:
      flat_bar: h_w
      bulb: h_w - 0.5*t_f
      angle, l2, tee: h_w + 0.5*t_f
      l3: h_w - d_e - 0.5*t_f
      u_type: trough_depth + 0.5*t_f
value: {symbol: e_f, unit: mm}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    applies_to:
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile.}
example_inputs: {profile: angle, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 short_outstand: 20, web_extension: 15, trough_depth: 280}
examples:
  - {title: angle, contract: 2022-07-01, expect: {value: 308}}
  - {title: bulb, contract: 2022-07-01, inputs: {profile: bulb}, expect: {value: 292}}
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar}, expect: {value: 300}}
  - {title: U-type, contract: 2022-07-01, inputs: {profile: u_type}, expect: {value: 288}}
  - {title: L3, contract: 2022-06-30, inputs: {profile: l3}, expect: {value: 277}}
  - {title: L3 removed, contract: 2022-07-01, inputs: {profile: l3}, expect: {value: none}}
