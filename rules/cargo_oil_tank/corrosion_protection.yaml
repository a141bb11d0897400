id: cargo_oil_tank.corrosion_protection
title: {en: Corrosion protection of a cargo oil tank, ja: 貨物油タンクの防食措置}
clause: {C-former: "C25.2.3-3"}
applies_to:
  - {if: protected_under_item_2, otherwise: The tank is not protected under 25.2.3(2).}
check: {answer: interpretations_followed, requirement: The protection follows the relevant IACS Unified Interpretations.}
revisions:
  - amendment: 2012-guidance-74-1
    effective: {from: 2012-11-15}
    applies: true
    change: Protection under 25.2.3(2) follows the IACS Unified Interpretations.
example_inputs: {protected_under_item_2: true}
examples:
  - {title: not yet in force, contract: 2011-04-01, as_of: 2012-11-14, expect: {status: not-applicable}}
  - {title: binds an earlier ship, contract: 2011-04-01, as_of: 2012-11-15, expect: {status: manual}}
  - {title: confirmed, contract: 2011-04-01, inputs: {interpretations_followed: true}, expect: {status: pass}}
  - {title: denied, contract: 2011-04-01, inputs: {interpretations_followed: false}, expect: {status: fail}}
  - title: protected otherwise
    contract: 2011-04-01
    inputs: {protected_under_item_2: false}
    expect: {status: not-applicable}
