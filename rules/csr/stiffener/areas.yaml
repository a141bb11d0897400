id: stiffener.areas
title: {en: Net areas of a stiffener, ja: 防撓材のネット断面積}
origin: hullrules
books: [CSR]
symbols:
  h_w: web_height in mm
  t_w: web_thickness in mm
  b_f: flange_breadth in mm
  t_f: flange_thickness in mm
let:
  A_w:
    by: profile
    table: {"angle, tee, l2, l3, flat_bar": h_w*t_w, bulb: (h_w - t_f)*t_w, u_type: 2*trough_depth*t_w}
  A_f: 0 if profile == "flat_bar" else b_f*t_f
  A_s: A_w + A_f
values:
  stiffener.web_area: {symbol: A_w, unit: mm2}
  stiffener.flange_area: {symbol: A_f, unit: mm2}
  stiffener.area: {symbol: A_s, unit: mm2, given: net_area}
note: The definitions of A_w and A_s are not held; web and flange are taken as rectangles that do not overlap.
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: angle, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 short_outstand: 20, web_extension: 15, trough_depth: 280}
examples:
  - title: angle
    contract: 2022-07-01
    expect: {values: {stiffener.web_area: 3300, stiffener.flange_area: 1440, stiffener.area: 4740}}
  - title: bulb
    contract: 2022-07-01
    inputs: {profile: bulb}
    expect: {values: {stiffener.web_area: 3124, stiffener.flange_area: 1440, stiffener.area: 4564}}
  - title: flat bar
    contract: 2022-07-01
    inputs: {profile: flat_bar}
    expect: {values: {stiffener.web_area: 3300, stiffener.flange_area: 0, stiffener.area: 3300}}
  - title: U-type
    contract: 2022-07-01
    inputs: {profile: u_type}
    expect: {values: {stiffener.web_area: 6160, stiffener.flange_area: 1440, stiffener.area: 7600}}
  - title: the true area is stated
    contract: 2022-06-30
    inputs: {profile: bulb, net_area: 4675}
    expect: {values: {stiffener.web_area: 3124, stiffener.flange_area: 1440, stiffener.area: 4675}}
