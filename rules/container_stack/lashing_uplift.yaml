id: container_stack.lashing_uplift
title: {en: Uplift in the lashing calculation, ja: 貨物固縛の計算に使用する隅金物の引張荷重}
clause: {C-former: "20.2.4(4)(b)"}
note: The limit on the foot loads of the lashing calculation holds in principle, so the Society may accept more.
symbols:
  A_Z: container_stack.high_side_load in kN
applies_to:
  - {if: A_Z < 0 or given(lashing_uplift_load), otherwise: The feet on the high side do not lift.}
check: {actual: lashing_uplift_load, at_most: "Max(-A_Z, 0)", unit: kN}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The lashing calculation may not pull at the feet more than the cover's design does.
example_inputs: {A_Z: -320, lashing_uplift_load: 320}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 320, actual: 320}}
  - title: an uplift where the rule has none
    contract: 2016-07-01
    inputs: {A_Z: 50}
    expect: {status: fail, limit: 0, actual: 320}
  - {title: none in either, contract: 2016-07-01, inputs: {A_Z: 50, lashing_uplift_load: 0}, expect: {status: pass}}
  - {title: before 2016, contract: 2016-06-30, expect: {status: not-applicable}}
  - {title: slight uplift, contract: 2016-07-01, inputs: {A_Z: -0.5, lashing_uplift_load: ~}, expect: {status: missing}}
  - {title: no uplift, contract: 2016-07-01, inputs: {A_Z: 0, lashing_uplift_load: ~}, expect: {status: not-applicable}}
