id: window.bridge_design_pressure
title: {en: Design pressure of a bridge window of another type, ja: E 級又は F 級以外の航海船橋の角窓の設計圧力}
clause: {C-former: "C23.5.1-2(2)"}
applies_to:
  - if: non_standard_bridge_window and tier <= 3
    otherwise: It is no bridge window of a type other than E or F in the lowest three tiers.
check: {actual: design_pressure, at_least: rule_pressure, unit: kN/m2}
revisions:
  - {effective: {before: 2016-06-30}, applies: true}
  - amendment: 2016-guidance-34-2
    effective: {from: 2016-06-30}
    applies: keel_laid >= date("2016-06-30")
    clause: {C-former: "C23.5.1-3(2)"}
example_inputs: {non_standard_bridge_window: true, tier: 3, design_pressure: 25, rule_pressure: 25}
examples:
  - {title: at the limit, contract: 2014-04-01, keel_laid: 2016-06-29, expect: {status: pass, limit: 25}}
  - {title: too weak, contract: 2016-07-01, inputs: {design_pressure: 24}, expect: {status: fail, clause: C23.5.1-3(2)}}
  - {title: fourth tier, contract: 2016-07-01, inputs: {tier: 4}, expect: {status: not-applicable}}
  - title: type E or F
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: false}
    expect: {status: not-applicable}
