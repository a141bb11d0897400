id: rudder.vertical_web_spacing
title: {en: Standard spacing of the vertical webs, ja: 垂直舵骨の間隔の標準}
clause: {C-former: "3.6.2-3"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check: {actual: vertical_web_spacing, at_most: 1.5*horizontal_web_spacing, unit: m, advice: true}
revisions:
  - effective: {}
    applies: true
example_inputs: {horizontal_web_spacing: 0.7}
examples:
  - title: exactly the standard
    contract: 2016-06-30
    inputs: {vertical_web_spacing: 1.05}
    expect: {status: pass, limit: 1.05}
  - title: wider
    contract: 2024-07-01
    inputs: {vertical_web_spacing: 1.1}
    expect: {status: advice}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
