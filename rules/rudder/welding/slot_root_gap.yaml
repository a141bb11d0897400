id: rudder.slot_root_gap
title: {en: Root gap of continuous slot welds, ja: 連続スロット溶接のルート間隔}
clause: {C-former: "3.1.3-1", IACS UR S10: "1.4.1"}
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'slot_welds in ("continuous", "both")', otherwise: The blade has no continuous slot welds.}
check: {actual: slot_root_gap, at_least: 6, at_most: 10, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The Rules now limit slot welds, which a figure in the Guidance had only given a standard for.
example_inputs: {slot_welds: continuous}
examples:
  - title: exactly at the limit
    contract: 2016-07-01
    inputs: {slot_root_gap: 6}
    expect: {status: pass, limit: 6}
  - title: beyond it
    contract: 2024-07-01
    inputs: {slot_welds: both, slot_root_gap: 5}
    expect: {status: fail}
  - title: the widest gap
    contract: 2016-07-01
    inputs: {slot_root_gap: 10}
    expect: {status: pass, limit: 10}
  - title: only separate slot welds
    contract: 2016-07-01
    inputs: {slot_welds: separate}
    expect: {status: not-applicable}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
