id: rudder.carrier_reamer_bolts
title: {en: Reamer bolts of the carrier, ja: ラダーキャリアのリーマボルト}
clause: {C-former: "C3.10.1-6(1)"}
applies_to:
  - {if: not carrier_chocked, otherwise: Stoppers keep the carrier from shifting.}
check: {actual: carrier_reamer_bolt_count, at_least: carrier_bolt_count/2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.1-6(1)"}
example_inputs: {carrier_bolt_count: 12, carrier_reamer_bolt_count: 6}
examples:
  - title: exactly half
    contract: 2016-06-30
    expect: {status: pass, limit: 6}
  - title: fewer
    contract: 2016-07-01
    inputs: {carrier_bolt_count: 13}
    expect: {status: fail, limit: 6.5}
  - title: stoppers instead
    contract: 2016-07-01
    inputs: {carrier_chocked: true}
    expect: {status: not-applicable}
