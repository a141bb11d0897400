id: rudder.web_thickness
title: {en: Web thickness, ja: 舵骨の厚さ}
clause: {C-former: "3.6.2-4", IACS UR S10: "5.2"}
printed_in: [2016-rule-34-2]
symbols:
  t: rudder.plate_thickness in mm
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check: {actual: web_thickness, at_least: "Max(0.7*t, 8)", unit: mm}
revisions:
  - effective: {}
    applies: true
example_inputs: {t: 17, web_thickness: 11.9}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 11.9}
  - title: never under 8 mm
    contract: 2024-07-01
    inputs: {t: 10, web_thickness: 7.5}
    expect: {status: fail, limit: 8}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
