id: container_stack.lashing_loads
title: {en: Foot loads of the lashing calculation, ja: 貨物固縛の計算に使用する隅金物の荷重}
clause: {C-former: "20.2.4(4)(b)"}
note: The limit on the foot loads of the lashing calculation holds in principle, so the Society may accept more.
symbols:
  B_Z: container_stack.low_side_load in kN
  B_Y: container_stack.transverse_load in kN
cases:
  vertical: {F: lashing_foot_load, F_max: B_Z}
  transverse: {F: lashing_transverse_load, F_max: B_Y}
check: {actual: F, at_most: F_max, unit: kN}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The lashing calculation may not load the feet more than the cover's design does.
example_inputs: {B_Z: 700, B_Y: 216, lashing_foot_load: 700, lashing_transverse_load: 200}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 700, actual: 700}}
  - title: too much athwartships
    contract: 2016-07-01
    inputs: {lashing_transverse_load: 220}
    expect: {status: fail, limit: 216, actual: 220}
  - {title: before 2016, contract: 2016-06-30, expect: {status: not-applicable}}
