id: rudder.cone_details
title: {en: "Fit, locking and protection of the cone", ja: コーンの当たり、ナットの固定及び腐食防止}
clause: {C-former: "3.7.2-5, -6"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check:
      answer: cone_details_confirmed
      requirement: The nut is locked, the joint is protected from corrosion, and its particulars go to the Society.
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The cone must fit closely, and the nut of a hydraulic cone is locked to the stock.
    clause: {C-former: "3.8.3-1, -6, -7; 3.8.4-1"}
    check:
      answer: cone_details_confirmed
      requirement: >-
        The cone fits closely, the nut is locked (that of a hydraulic cone to the stock), the joint is protected from
        corrosion, and its particulars go to the Society.
example_inputs: {coupling: cone_hydraulic}
examples:
  - title: not yet answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, cone_details_confirmed: true}
    expect: {status: pass}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_vertical}
    expect: {status: not-applicable}
