id: rudder.slot_details
title: {en: Placing and filling of slot welds, ja: スロット溶接の配置及び施工}
clause: {C-former: "3.1.3-1", IACS UR S10: "1.4.1"}
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: slot_welds != "none", otherwise: The blade has no slot welds.}
check:
  answer: slot_details_confirmed
  requirement: >-
    Slot welds are as few as can be, and none lies at a cut-out or where large in-plane stress runs across it. Separate
    slots are welded around their edge and filled with a compound, not with weld metal.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The Rules now limit slot welds, which a figure in the Guidance had only given a standard for.
example_inputs: {slot_welds: separate}
examples:
  - title: not yet answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: confirmed
    contract: 2024-07-01
    inputs: {slot_details_confirmed: true}
    expect: {status: pass}
  - title: no slot welds
    contract: 2016-07-01
    inputs: {slot_welds: none}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
