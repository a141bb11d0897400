id: stiffener.free_edge_distance
title: {en: Distance from the centroid to the flange's free edge, ja: 断面中心からフランジの自由端までの距離}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.3.4}
symbols:
  h_w: web_height in mm
  t_w: web_thickness in mm
  b_f: flange_breadth in mm
  t_f: flange_thickness in mm
  d_f: short_outstand in mm
  b_f_out: stiffener.flange_outstand in mm
  A_s: stiffener.area in mm2
let:
  y_w:
    by: profile
    table:
      flat_bar: t_w/2
      angle, bulb: b_f - (h_w*t_w**2 + t_f*b_f**2)/(2*A_s)
      l2: b_f_out + 0.5*t_w - (h_w*t_w**2 + t_f*(b_f**2 - 2*b_f*d_f))/(2*A_s)
      l3: b_f_out + 0.5*t_w - ((h_w - t_f)*t_w**2 + t_f*(b_f + t_w)**2)/(2*A_s)
      tee, u_type: b_f/2
value: {symbol: y_w, unit: mm}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    applies_to:
      - {if: profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile.}
      - {if: profile != "u_type", otherwise: Since 2022-csr-30-2 a U-type stiffener is not taken as a T-bar.}
example_inputs: {profile: angle, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 short_outstand: 20, web_extension: 15, trough_depth: 280}
examples:
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar}, expect: {value: 5.5}}
  - {title: angle, contract: 2022-07-01, expect: {value: 72.5}}
  - {title: bulb, contract: 2022-07-01, inputs: {profile: bulb}, expect: {value: 71.82515}}
  - {title: L2, contract: 2022-07-01, inputs: {profile: l2}, expect: {value: 58.57595}}
  - {title: T-bar, contract: 2022-07-01, inputs: {profile: tee}, expect: {value: 45}}
  - {title: L3, contract: 2022-06-30, inputs: {profile: l3}, expect: {value: 80.15823}}
  - {title: U-type, contract: 2022-06-30, inputs: {profile: u_type}, expect: {value: 45}}
  - {title: L3 removed, contract: 2022-07-01, inputs: {profile: l3}, expect: {value: none}}
  - {title: "U-type, no longer a T-bar", contract: 2022-07-01, inputs: {profile: u_type}, expect: {value: none}}
