id: hatch_cover.stiffener_web_area
title: {en: Shear area that the stiffener's web can give, ja: 二次防撓材の寸法から求めたウェブのネット断面積}
origin: hullrules
books: [C]
symbols:
  A_net: hatch_cover.required_shear_area in cm2
  h_w: stiffener_web_height in mm
  t_w: stiffener_web_thickness in mm
  t_f: stiffener_flange_thickness in mm
  t_c: hatch_cover.internal_corrosion_addition in mm
applies_to:
  - {if: given(h_w), otherwise: "The height of the web is not stated, so only the stated shear area is checked."}
  - if: stiffener_profile != "u_beam" or given(t_w)
    otherwise: The thickness of the U-beam is not stated, so only the stated shear area is checked.
let:
  h: h_w + t_f if stiffener_profile != "flat_bar" and given(t_f) else h_w
  webs: 2 if stiffener_profile == "u_beam" else 1
check: {actual: webs*h*(t_w - t_c)/100, at_least: A_net, unit: cm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {A_net: 5, stiffener_profile: angle, h_w: 90, t_f: 10, t_w: 7, t_c: 2}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 5, actual: 5}}
  - title: a flat bar
    contract: 2016-06-30
    inputs: {stiffener_profile: flat_bar}
    expect: {status: manual, actual: 4.5}
  - {title: no flange stated, contract: 2016-07-01, inputs: {t_f: ~}, expect: {status: manual, actual: 4.5}}
  - {title: no height stated, contract: 2016-07-01, inputs: {h_w: ~}, expect: {status: not-applicable}}
  - {title: U-beam, contract: 2016-07-01, inputs: {stiffener_profile: u_beam}, expect: {status: pass, actual: 10}}
  - title: U-beam of no stated thickness
    contract: 2016-07-01
    inputs: {stiffener_profile: u_beam, t_w: ~}
    expect: {status: not-applicable}
  - {title: an angle needs its thickness, contract: 2016-07-01, inputs: {t_w: ~}, expect: {status: missing}}
