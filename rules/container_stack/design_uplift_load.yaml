id: container_stack.design_uplift_load
title: {en: Uplift for which the cover is designed, ja: 倉口蓋の設計に用いる隅金物の引張荷重}
clause: {C-former: "20.2.4(4)(a)"}
printed_in: [2016-rule-34-2]
symbols:
  A_Z: container_stack.high_side_load in kN
applies_to:
  - {if: A_Z < 0, otherwise: The feet on the high side do not lift.}
check: {actual: design_uplift_load, at_least: -A_Z, unit: kN}
revisions:
  - {effective: {}, applies: true}
example_inputs: {A_Z: -320, design_uplift_load: 320}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 320, actual: 320}}
  - title: a slight uplift ignored
    contract: 2016-06-30
    inputs: {A_Z: -0.5, design_uplift_load: 0}
    expect: {status: fail, limit: 0.5}
  - {title: no uplift, contract: 2016-07-01, inputs: {A_Z: 0}, expect: {status: not-applicable}}
