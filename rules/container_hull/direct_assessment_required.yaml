id: container_hull.direct_assessment_required
title: {en: "Whether bending and torsion need a direct assessment (1) or not (0)", ja: 曲げ捩り強度の直接評価の要否（要 1、否 0）}
clause: {C-former: "C32.3.1-2"}
symbols:
  L_1: ship.rule_length_1 in m
  B: ship.breadth in m
value: {symbol: required}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {required: 1 if direct_assessment_requested else 0}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A direct assessment is compulsory from an L_1 of 290 m, and for a breadth over 32.26 m.
    let: {required: 1 if L_1 >= 290 or B > 32.26 or direct_assessment_requested else 0}
example_inputs: {L_1: 289.9, B: 32.26}
examples:
  - {title: a large ship before, contract: 2016-06-30, inputs: {L_1: 350, B: 48}, expect: {value: 0}}
  - {title: asked for before, contract: 2016-06-30, inputs: {direct_assessment_requested: true}, expect: {value: 1}}
  - {title: just within both limits, contract: 2016-07-01, expect: {value: 0}}
  - {title: exactly 290 m, contract: 2016-07-01, inputs: {L_1: 290}, expect: {value: 1}}
  - {title: just too broad, contract: 2016-07-01, inputs: {B: 32.27}, expect: {value: 1}}
  - {title: asked for after, contract: 2016-07-01, inputs: {direct_assessment_requested: true}, expect: {value: 1}}
