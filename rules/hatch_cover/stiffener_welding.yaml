id: hatch_cover.stiffener_welding
title: {en: Welding of hatch cover stiffeners, ja: 二次防撓材の溶接}
clause: {C-former: "20.2.5-3(9)"}
applies_to:
  - {if: stiffener_profile != "u_beam", otherwise: U-beams are exempt.}
check: {holds: not stiffener_welded_one_side, requirement: The stiffeners are welded from both sides.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    valid_for:
      - if: not stiffener_welded_one_side
        otherwise: The source does not show whether the text before 2016 asked this.
        answer: [verified]
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: From this text on the requirement is certain; it may be new with it.
    valid_for: []
example_inputs: {stiffener_profile: angle, stiffener_welded_one_side: true}
examples:
  - {title: one side, contract: 2016-07-01, expect: {status: fail}}
  - title: both sides before 2016
    contract: 2016-06-30
    inputs: {stiffener_welded_one_side: false}
    expect: {status: pass}
  - {title: one side before 2016, contract: 2016-06-30, expect: {status: manual}}
  - {title: U-beam, contract: 2016-07-01, inputs: {stiffener_profile: u_beam}, expect: {status: not-applicable}}
