id: container_section.direct_assessment
title: {en: Section of a hull that needs a direct assessment, ja: 曲げ捩り強度の直接評価を要する船舶の断面}
clause: {C-former: "C32.3.1-1(2)"}
symbols:
  direct_required: container_hull.direct_assessment_required
  direct_passed: container_hull.direct_assessment_passed
applies_to:
  - {if: direct_required == 1, otherwise: The formula of C32.3.1-1(1) may be used instead.}
check: {holds: direct_passed, requirement: "The hull, and with it this section, passes the direct assessment."}
printed_in: [2016-guidance-34-3]
revisions:
  - {effective: {}, applies: true}
example_inputs: {direct_required: 1}
examples:
  - {title: not yet answered, contract: 2016-07-01, expect: {status: missing}}
  - {title: passed, contract: 2016-07-01, inputs: {direct_passed: true}, expect: {status: pass}}
  - {title: not passed, contract: 2016-07-01, inputs: {direct_passed: false}, expect: {status: fail}}
  - {title: not required, contract: 2016-07-01, inputs: {direct_required: 0}, expect: {status: not-applicable}}
