id: rudder_pintle.housing_webs
title: {en: Webs around the pintle's housing, ja: ピントルハウジングと舵構造の接合}
clause: {C-former: "3.7.2, 3.7.4", IACS UR S10: "5.3.2, 5.3.4"}
symbols:
  profile: rudder.profile
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check:
  answer: housing_webs_confirmed
  requirement: >-
    Two horizontal and two vertical webs normally hold the housing. The thicker horizontal webs reach at least the next
    vertical webs fore and aft.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The connection of the blade to forged or cast solid parts gets requirements of its own.
examples:
  - title: not yet answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: confirmed
    contract: 2024-07-01
    inputs: {housing_webs_confirmed: true}
    expect: {status: pass}
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
  - {title: a double plate, contract: 2027-01-01, inputs: {profile: naca}, expect: {status: manual}}
