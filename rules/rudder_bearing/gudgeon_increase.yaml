id: rudder_bearing.gudgeon_increase
title: {en: Thicker gudgeon for hard or quick steering, ja: 特殊な場合のガジョンの増厚}
clause: {C-former: "2.2.7-2"}
printed_in: [2016-rule-34-2]
symbols:
  hard_over: rudder.frequent_hard_over
  quick: rudder.quick_steering
applies_to:
  - {if: 'position in ("pintle", "upper_pintle")', otherwise: It is not a pintle's bearing.}
  - if: hard_over or quick or given(gudgeon_increase_confirmed) and not (given(hard_over) and given(quick))
    otherwise: The rudder is neither often put hard over nor put over quickly.
valid_for:
  - if: hard_over or quick or gudgeon_increase_confirmed
    otherwise: The gudgeon is said not to be thickened, and it is not stated whether the steering asks for that.
    answer: [rudder.frequent_hard_over, rudder.quick_steering]
check: {answer: gudgeon_increase_confirmed, requirement: The gudgeon is thickened to suit the steering.}
revisions:
  - effective: {}
    applies: true
example_inputs: {position: pintle}
examples:
  - title: ordinary steering
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: frequent hard-over steering
    contract: 2027-01-01
    inputs: {hard_over: true}
    expect: {status: manual}
  - title: quick steering and confirmed
    contract: 2027-01-01
    inputs: {quick: true, gudgeon_increase_confirmed: true}
    expect: {status: pass}
  - title: an answer points to such steering
    contract: 2027-01-01
    inputs: {hard_over: false, gudgeon_increase_confirmed: false}
    expect: {status: manual}
  - title: denied for such steering
    contract: 2027-01-01
    inputs: {hard_over: true, gudgeon_increase_confirmed: false}
    expect: {status: fail}
  - title: denied for quick steering
    contract: 2027-01-01
    inputs: {quick: true, gudgeon_increase_confirmed: false}
    expect: {status: fail}
  - title: confirmed whatever the steering
    contract: 2027-01-01
    inputs: {gudgeon_increase_confirmed: true}
    expect: {status: pass}
  - title: unless the rudder rules it out
    contract: 2027-01-01
    inputs: {hard_over: false, quick: false, gudgeon_increase_confirmed: false}
    expect: {status: not-applicable}
