id: hatch_cover.flat_bar_slenderness
title: {en: Slenderness of flat bars, ja: 平鋼の二次防撓材及び座屈防止用防撓材}
clause: {C-former: "20.2.5-3(3)"}
printed_in: [2016-rule-34-2]
note: The source has lost the root sign of the limit h/t ≤ 15 √k for flat bars, which is shown as a thickness.
reconstructed: true
symbols:
  sigma_F: yield_stress in N/mm2
  t_c: hatch_cover.internal_corrosion_addition in mm
cases:
  secondary: {fitted: stiffener_profile == "flat_bar", h: stiffener_web_height, t: stiffener_web_thickness}
  buckling:
    fitted: given(buckling_stiffener_height) or given(buckling_stiffener_thickness)
    h: buckling_stiffener_height
    t: buckling_stiffener_thickness
applies_to:
  - {if: fitted, otherwise: There are no flat bars.}
let:
  k: 235/sigma_F
  t_net: h/(15*sqrt(k))
check: {actual: t - t_c, at_least: t_net, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {stiffener_profile: flat_bar, stiffener_web_height: 120, stiffener_web_thickness: 10, sigma_F: 235,
  t_c: 2}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 8, actual: 8}}
  - title: buckling stiffeners of high-tensile steel
    contract: 2016-06-30
    inputs: {stiffener_profile: tee, buckling_stiffener_height: 100, buckling_stiffener_thickness: 9, sigma_F: 355}
    expect: {status: fail, limit: 8.193868, actual: 7}
  - title: half described
    contract: 2016-07-01
    inputs: {stiffener_profile: tee, buckling_stiffener_height: 100, buckling_stiffener_thickness: ~}
    expect: {status: missing, missing: [buckling_stiffener_thickness]}
  - {title: no flat bars, contract: 2016-07-01, inputs: {stiffener_profile: tee}, expect: {status: not-applicable}}
