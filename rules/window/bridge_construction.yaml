id: window.bridge_construction
title: {en: Construction of a bridge window of another type, ja: E 級又は F 級以外の航海船橋の角窓の構造}
clause: {C-former: "C23.5.1-2(2)"}
applies_to:
  - if: non_standard_bridge_window and tier <= 3
    otherwise: It is no bridge window of a type other than E or F in the lowest three tiers.
check:
  answer: bridge_construction_confirmed
  requirement: 23.5.6 allows a rectangular window here, its frame follows type E or F, and it is reasonably weathertight.
revisions:
  - {effective: {before: 2016-06-30}, applies: true}
  - amendment: 2016-guidance-34-2
    effective: {from: 2016-06-30}
    applies: keel_laid >= date("2016-06-30")
    clause: {C-former: "C23.5.1-3(2)"}
example_inputs: {non_standard_bridge_window: true, tier: 3}
examples:
  - {title: not yet answered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {bridge_construction_confirmed: true}, expect: {status: pass}}
  - {title: denied, contract: 2016-07-01, inputs: {bridge_construction_confirmed: false}, expect: {status: fail}}
  - {title: fourth tier, contract: 2016-07-01, inputs: {tier: 4}, expect: {status: not-applicable}}
  - title: type E or F
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: false}
    expect: {status: not-applicable}
