id: hatch_cover_girder.plating_area
title: {en: Effective area of the attached plating, ja: 板部材の有効断面積}
clause: {C-former: "20.2.5-5(2)(c)"}
printed_in: [2016-rule-34-2]
symbols:
  e_m: hatch_cover_girder.effective_breadth in m
  t: hatch_cover.top_plate_thickness in mm
  t_c: hatch_cover.corrosion_addition in mm
  analysis: hatch_cover.analysis
applies_to:
  - {if: analysis != "finite_element", otherwise: The effective section is asked only of a beam or grillage model.}
let:
  A_p: 10*e_m*(t - t_c)
check: {actual: A_p, at_least: face_plate_net_area, unit: cm2}
revisions:
  - {effective: {}, applies: true}
example_inputs: {e_m: 1.5, t: 10, t_c: 2, analysis: grillage}
examples:
  - title: at the limit
    contract: 2016-07-01
    inputs: {face_plate_net_area: 120}
    expect: {status: pass, limit: 120, actual: 120}
  - title: a heavy face plate
    contract: 2016-06-30
    inputs: {face_plate_net_area: 130}
    expect: {status: fail, limit: 130, actual: 120}
  - {title: finite elements, contract: 2016-07-01, inputs: {analysis: finite_element}, expect: {status: not-applicable}}
