id: moist_cargo.nickel_ore
title: {en: Hull structure for wet nickel ore, ja: 運送許容水分値を超えるニッケル鉱を運送する船体構造}
clause: {C-former: "1.1.3-5(1)"}
applies_to:
  - {if: cargo == "nickel_ore", otherwise: The cargo is not nickel ore.}
  - {if: moisture_content > transportable_moisture_limit, otherwise: It stays within its transportable moisture limit.}
check:
  answer: nickel_ore_guidelines_met
  requirement: The hull structure meets the Society's guidelines for carrying nickel ore.
revisions:
  - amendment: 2012-rule-48
    effective: {from: 2012-11-15}
    applies: true
    change: A ship for nickel ore above its transportable moisture limit follows the nickel ore guidelines.
example_inputs: {cargo: nickel_ore, moisture_content: 35.1, transportable_moisture_limit: 35}
examples:
  - {title: not yet in force, contract: 2011-04-01, as_of: 2012-11-14, expect: {status: not-applicable}}
  - {title: binds an earlier ship, contract: 2011-04-01, as_of: 2012-11-15, expect: {status: manual}}
  - {title: confirmed, contract: 2011-04-01, inputs: {nickel_ore_guidelines_met: true}, expect: {status: pass}}
  - {title: denied, contract: 2011-04-01, inputs: {nickel_ore_guidelines_met: false}, expect: {status: fail}}
  - title: exactly at the moisture limit
    contract: 2011-04-01
    inputs: {moisture_content: 35}
    expect: {status: not-applicable}
  - {title: a different cargo, contract: 2011-04-01, inputs: {cargo: other}, expect: {status: not-applicable}}
