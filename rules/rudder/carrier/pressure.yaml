id: rudder.carrier_pressure
title: {en: Standard pressure on the carrier's thrust bearing, ja: スラストベアリングの面圧}
clause: {C-former: "C3.10.1-2(2)"}
symbols:
  W: carrier_load in kN
  A: carrier_bearing_area in mm2
let:
  p: 1000*W/A
check: {actual: p, at_most: 0.98, unit: N/mm2, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.1-2(2)"}
example_inputs: {W: 490, A: 500000}
examples:
  - title: exactly at the standard
    contract: 2016-06-30
    expect: {status: pass, limit: 0.98, actual: 0.98}
  - title: above it
    contract: 2016-07-01
    inputs: {W: 600}
    expect: {status: advice, actual: 1.2}
