id: hatch_coaming.stay_weld_throat
title: {en: Weld between coaming stays and deck, ja: ステイウェブと甲板との溶接のど厚}
clause: {C-former: "20.2.9-7(3)"}
printed_in: [2016-rule-34-2]
symbols:
  t_w: stay_web_thickness in mm
check: {actual: stay_weld_throat, at_least: 0.44*t_w, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {t_w: 12.5}
examples:
  - title: at the limit
    contract: 2016-07-01
    inputs: {stay_weld_throat: 5.5}
    expect: {status: pass, limit: 5.5, actual: 5.5}
  - title: too small
    contract: 2016-06-30
    inputs: {stay_weld_throat: 5}
    expect: {status: fail, limit: 5.5, actual: 5}
