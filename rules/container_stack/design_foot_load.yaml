id: container_stack.design_foot_load
title: {en: Foot load for which the cover is designed, ja: 倉口蓋の設計に用いる隅金物の荷重}
clause: {C-former: "20.2.4(4)"}
printed_in: [2016-rule-34-2]
symbols:
  B_Z: container_stack.low_side_load in kN
  P_stack: container_stack.upright_load in kN
check: {actual: design_foot_load, at_least: "Max(B_Z, P_stack)", unit: kN}
revisions:
  - {effective: {}, applies: true}
example_inputs: {B_Z: 700, P_stack: 260, design_foot_load: 700}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 700, actual: 700}}
  - title: upright governs
    contract: 2016-06-30
    inputs: {B_Z: 200, design_foot_load: 250}
    expect: {status: fail, limit: 260, actual: 250}
