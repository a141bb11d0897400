id: hatch_cover.renewal_thickness
title: {en: Renewal thickness of a hatch cover, ja: 就航後の切替え板厚（鋼製倉口蓋）}
clause: {C-former: "20.1.3"}
symbols:
  t_c: hatch_cover.corrosion_addition in mm
  t_ci: hatch_cover.internal_corrosion_addition in mm
let:
  wastage: t_c if t_c == 1.0 else t_c - 0.5
  t_top: top_plate_thickness - wastage
  t_lower: lower_plate_thickness - wastage
  t_web: stiffener_web_thickness - (t_ci if t_ci == 1.0 else t_ci - 0.5)
values:
  hatch_cover.top_plate_renewal_thickness: {symbol: t_top, unit: mm}
  hatch_cover.lower_plate_renewal_thickness: {symbol: t_lower, unit: mm}
  hatch_cover.stiffener_renewal_thickness: {symbol: t_web, unit: mm}
check:
  answer: renewal_thickness_on_drawings
  requirement: The drawings show each member's renewal thickness beside its thickness as built.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The clause is deleted.
    repealed: true
example_inputs: {t_c: 1.5, t_ci: 1, top_plate_thickness: 9, lower_plate_thickness: 8, stiffener_web_thickness: 7}
examples:
  - title: double skin
    contract: 2016-06-30
    expect: {status: manual, values: {hatch_cover.top_plate_renewal_thickness: 8,
      hatch_cover.lower_plate_renewal_thickness: 7, hatch_cover.stiffener_renewal_thickness: 6}}
  - title: single skin
    contract: 2016-06-30
    inputs: {t_c: 2, t_ci: 2, renewal_thickness_on_drawings: true}
    expect: {status: pass, values: {hatch_cover.top_plate_renewal_thickness: 7.5,
      hatch_cover.stiffener_renewal_thickness: 5.5}}
  - title: an addition of 1 mm
    contract: 2016-06-30
    inputs: {t_c: 1}
    expect: {values: {hatch_cover.top_plate_renewal_thickness: 8}}
  - {title: deleted, contract: 2016-07-01, expect: {status: not-applicable}}
