id: rudder.special_design
title: {en: Rudder outside the ordinary forms, ja: 特殊な舵}
clause: {C-former: "3.1.1", CS: "3.1.1"}
printed_in: [2016-rule-34-2, s10-rev7]
applies_to:
  # Part C is for double-plate rudders.
  - if: many_pintles or blade_form != "ordinary" or max_angle > 35
      or book == "C" and given(profile) and profile == "single_plate"
    otherwise: The rudder has an ordinary blade and at most two pintles, and turns no further than 35 degrees.
check:
  answer: special_design_accepted
  requirement: The Society accepts the design, and has any tests or calculations that give its force and torque.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: an ordinary rudder at 35 degrees, contract: 2020-01-01, expect: {status: not-applicable}}
  - {title: over 35 degrees, contract: 2020-01-01, inputs: {max_angle: 35.5}, expect: {status: manual}}
  - title: three pintles
    contract: 2020-01-01
    inputs: {many_pintles: true, special_design_accepted: true}
    expect: {status: pass}
  - title: a nozzle
    contract: 2020-01-01
    inputs: {blade_form: nozzle, special_design_accepted: false}
    expect: {status: fail}
  - title: a single plate under Part C
    contract: 2020-01-01
    inputs: {profile: single_plate}
    expect: {status: manual}
  - title: a single plate under Part CS
    contract: 2025-01-01
    book: CS
    inputs: {profile: single_plate}
    expect: {status: not-applicable}
  - {title: a double plate, contract: 2020-01-01, inputs: {profile: naca}, expect: {status: not-applicable}}
