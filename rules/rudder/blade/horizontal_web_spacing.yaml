id: rudder.horizontal_web_spacing
title: {en: Standard spacing of the horizontal webs, ja: 水平舵骨の心距の標準}
clause: {C-former: "3.6.2-2"}
printed_in: [2016-rule-34-2]
symbols:
  L: ship.length in m
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check: {actual: horizontal_web_spacing, at_most: 0.2*(L/100) + 0.4, unit: m, advice: true}
revisions:
  - effective: {}
    applies: true
example_inputs: {L: 190}
examples:
  - title: exactly the standard
    contract: 2016-06-30
    inputs: {horizontal_web_spacing: 0.78}
    expect: {status: pass, limit: 0.78}
  - title: wider
    contract: 2024-07-01
    inputs: {horizontal_web_spacing: 0.9}
    expect: {status: advice}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
