id: hatch_coaming.renewal_thickness
title: {en: Renewal thickness of a coaming, ja: 就航後の切替え板厚（倉口縁材）}
clause: {C-former: "20.1.3"}
symbols:
  t_c: hatch_coaming.corrosion_addition in mm
  t_cs: hatch_coaming.stay_corrosion_addition in mm
let:
  t_plate: plate_thickness - t_c + 0.5
  t_stay: stay_web_thickness - (t_cs if t_cs == 1.0 else t_cs - 0.5)
values:
  hatch_coaming.plate_renewal_thickness: {symbol: t_plate, unit: mm}
  hatch_coaming.stay_renewal_thickness: {symbol: t_stay, unit: mm}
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
example_inputs: {t_c: 1.5, t_cs: 2, plate_thickness: 12, stay_web_thickness: 10}
examples:
  - title: plate and stay
    contract: 2016-06-30
    expect: {status: manual, values: {hatch_coaming.plate_renewal_thickness: 11,
      hatch_coaming.stay_renewal_thickness: 8.5}}
  - title: an addition of 1 mm
    contract: 2016-06-30
    inputs: {t_cs: 1, renewal_thickness_on_drawings: false}
    expect: {status: fail, values: {hatch_coaming.stay_renewal_thickness: 9}}
  - {title: deleted, contract: 2016-07-01, expect: {status: not-applicable}}
