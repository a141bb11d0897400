id: stiffener.flange_outstand
title: {en: Flange outstand from the middle of the web, ja: ウェブの板厚中心からフランジ端までの距離}
origin: hullrules
books: [CSR]
symbols:
  t_w: web_thickness in mm
  b_f: flange_breadth in mm
  d_f: short_outstand in mm
applies_to:
  - {if: 'profile not in ("flat_bar", "u_type")', otherwise: The profile has no flange with a free edge.}
let:
  b_f_out:
    - {if: profile == "tee", then: 0.5*b_f}
    - {if: profile == "l2", then: b_f - d_f - 0.5*t_w}
    - {if: profile == "l3", then: b_f + 0.5*t_w}
    - {else: b_f - 0.5*t_w}
value: {symbol: b_f_out, unit: mm}
note: The figure is not held; the outstand follows from the shapes that the formulas for y_w in Sec 5 2.3.4 imply.
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: angle, web_height: 300, web_thickness: 11, flange_breadth: 90, flange_thickness: 16,
                 short_outstand: 20, web_extension: 15, trough_depth: 280}
examples:
  - {title: angle, contract: 2022-06-30, expect: {value: 84.5}}
  - {title: T-bar, contract: 2022-06-30, inputs: {profile: tee}, expect: {value: 45}}
  - {title: L2, contract: 2022-06-30, inputs: {profile: l2}, expect: {value: 64.5}}
  - {title: L3, contract: 2022-06-30, inputs: {profile: l3}, expect: {value: 95.5}}
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar}, expect: {value: none}}
