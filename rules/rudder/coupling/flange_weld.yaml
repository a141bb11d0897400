id: rudder.flange_weld
title: {en: Weld between stock and horizontal flange, ja: 舵頭材とカップリングフランジ間の溶接接合}
clause: {C-former: "3.8.1-5", CS: "3.9.1-5", IACS UR S10: "6.1.4"}
note: >-
  Figure 5 of IACS UR S10 shows the joint: the stock flares at a slope between 1:3 and 1:5, with radii of at least 100 mm
  above and 45 mm below, and the weld opens by at least 30 degrees and is machined afterwards.
applies_to:
  - {if: coupling == "flange_horizontal", otherwise: The coupling is not a horizontal flange.}
check:
  answer: flange_weld_confirmed
  requirement: Any weld of stock to flange is as Fig. C3.6 or CS3.7 (not held) shows, or equivalent.
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The weld of stock to flange gets a prescribed form.
example_inputs: {coupling: flange_horizontal}
examples:
  - title: before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: not yet answered
    contract: 2016-07-01
    expect: {status: manual}
  - title: denied under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {flange_weld_confirmed: false}
    expect: {status: fail}
  - title: a vertical flange
    contract: 2016-07-01
    inputs: {coupling: flange_vertical}
    expect: {status: not-applicable}
