id: container_hull.optional_assessment
title: {en: Direct assessment in place of the formula, ja: 算式に代わる曲げ捩り強度の直接評価}
clause: {C-former: "C32.3.1-1(2)"}
symbols:
  required: container_hull.direct_assessment_required
applies_to:
  - if: given(direct_assessment_passed) and direct_assessment_passed
    otherwise: No direct assessment has been passed; the formula of C32.3.1-1(1) is checked at each container_section.
  - {if: required == 0, otherwise: The ship must have the direct assessment.}
check:
  answer: direct_assessment_passed
  requirement: The hull passes the bending and torsion assessment of the guidelines for container carriers.
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {required: 0, direct_assessment_passed: true}
examples:
  - {title: passed, contract: 2016-07-01, expect: {status: pass}}
  - {title: failed, contract: 2016-07-01, inputs: {direct_assessment_passed: false}, expect: {status: not-applicable}}
  - {title: not made, contract: 2016-07-01, inputs: {direct_assessment_passed: ~}, expect: {status: not-applicable}}
  - {title: required, contract: 2016-07-01, inputs: {required: 1}, expect: {status: not-applicable}}
