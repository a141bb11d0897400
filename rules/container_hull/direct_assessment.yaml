id: container_hull.direct_assessment
title: {en: Direct assessment of bending and torsion, ja: 曲げ捩り強度の直接評価}
clause: {C-former: "C32.3.1-1(2)"}
symbols:
  required: container_hull.direct_assessment_required
applies_to:
  - {if: required == 1, otherwise: The formula of C32.3.1-1(1) may be used instead.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check:
      answer: direct_assessment_passed
      requirement: The hull passes the bending and torsion assessment of the guidelines for container carriers.
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The assessment takes the vertical wave bending moment of 32.2.3-6.
    check:
      answer: direct_assessment_passed
      requirement: The hull passes the bending and torsion assessment of the guidelines for container carriers, with the
        vertical wave bending moment of 32.2.3-6.
example_inputs: {required: 1}
examples:
  - {title: not yet answered, contract: 2016-06-30, expect: {status: manual}}
  - {title: passed, contract: 2016-07-01, inputs: {direct_assessment_passed: true}, expect: {status: pass}}
  - {title: not passed, contract: 2016-07-01, inputs: {direct_assessment_passed: false}, expect: {status: fail}}
  - {title: not required, contract: 2016-07-01, inputs: {required: 0}, expect: {status: not-applicable}}
