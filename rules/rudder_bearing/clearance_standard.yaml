id: rudder_bearing.clearance_standard
title: {en: Standard clearance of a non-metal bush, ja: 非金属ブッシュの標準クリアランス}
clause: {C-former: "C3.9.3"}
applies_to:
  - {if: 'material in ("synthetic", "lignum_vitae")', otherwise: The bush is of metal.}
check: {actual: clearance, at_least: 1.5, at_most: 2, unit: mm, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.10.3"}
example_inputs: {material: synthetic, clearance: 1.5}
examples:
  - title: at the lower end
    contract: 2016-06-30
    expect: {status: pass, limit: 1.5}
  - title: at the upper end
    contract: 2016-07-01
    inputs: {clearance: 2}
    expect: {status: pass, limit: 2}
  - title: wider
    contract: 2016-07-01
    inputs: {material: lignum_vitae, clearance: 2.4}
    expect: {status: advice}
  - title: metal
    contract: 2016-07-01
    inputs: {material: bronze}
    expect: {status: not-applicable}
