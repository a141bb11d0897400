id: rudder.slot_end_distance
title: {en: Distance between the ends of slots, ja: スロット端部間の距離}
clause: {C-former: "3.1.3-1", IACS UR S10: "1.4.1"}
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'slot_welds in ("separate", "both")', otherwise: The blade has no separate slots.}
check: {actual: slot_end_distance, at_most: 125, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The Rules now limit slot welds, which a figure in the Guidance had only given a standard for.
example_inputs: {slot_welds: separate}
examples:
  - title: exactly at the limit
    contract: 2016-07-01
    inputs: {slot_end_distance: 125}
    expect: {status: pass, limit: 125}
  - title: beyond it
    contract: 2024-07-01
    inputs: {slot_welds: both, slot_end_distance: 130}
    expect: {status: fail}
  - title: only continuous slot welds
    contract: 2016-07-01
    inputs: {slot_welds: continuous}
    expect: {status: not-applicable}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
