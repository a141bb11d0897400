id: moist_cargo.assessment
title: {en: Hull structure for other wet cargoes, ja: 運送許容水分値を超えるその他の貨物を運送する船体構造}
clause: {C-former: "1.1.3-5(2)"}
applies_to:
  - {if: cargo == "other", otherwise: Nickel ore has guidelines of its own.}
  - {if: moisture_content > transportable_moisture_limit, otherwise: It stays within its transportable moisture limit.}
check:
  answer: assessment_accepted
  requirement: The hull structure is assessed for the cargo by a method that the Society accepts.
revisions:
  - amendment: 2012-rule-48
    effective: {from: 2012-11-15}
    applies: true
    change: A ship for another cargo above its transportable moisture limit needs an assessment of its own.
example_inputs: {cargo: other, moisture_content: 35.1, transportable_moisture_limit: 35}
examples:
  - {title: not yet in force, contract: 2011-04-01, as_of: 2012-11-14, expect: {status: not-applicable}}
  - {title: binds an earlier ship, contract: 2011-04-01, as_of: 2012-11-15, expect: {status: manual}}
  - {title: confirmed, contract: 2011-04-01, inputs: {assessment_accepted: true}, expect: {status: pass}}
  - {title: denied, contract: 2011-04-01, inputs: {assessment_accepted: false}, expect: {status: fail}}
  - title: exactly at the moisture limit
    contract: 2011-04-01
    inputs: {moisture_content: 35}
    expect: {status: not-applicable}
  - {title: a different cargo, contract: 2011-04-01, inputs: {cargo: nickel_ore}, expect: {status: not-applicable}}
