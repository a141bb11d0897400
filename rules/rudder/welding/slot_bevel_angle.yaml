id: rudder.slot_bevel_angle
title: {en: Bevel of continuous slot welds, ja: 連続スロット溶接の開先角度}
clause: {C-former: "3.1.3-1", IACS UR S10: "1.4.1"}
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: 'slot_welds in ("continuous", "both")', otherwise: The blade has no continuous slot welds.}
check: {actual: slot_bevel_angle, at_least: 15, unit: deg}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The Rules now limit slot welds, which a figure in the Guidance had only given a standard for.
example_inputs: {slot_welds: continuous}
examples:
  - title: exactly at the limit
    contract: 2016-07-01
    inputs: {slot_bevel_angle: 15}
    expect: {status: pass, limit: 15}
  - title: beyond it
    contract: 2024-07-01
    inputs: {slot_welds: both, slot_bevel_angle: 12}
    expect: {status: fail}
  - title: only separate slot welds
    contract: 2016-07-01
    inputs: {slot_welds: separate}
    expect: {status: not-applicable}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
