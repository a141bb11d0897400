id: rudder.carrier_bolt_area
title: {en: Section of the carrier's bolts, ja: ラダーキャリア取付けボルトの総断面積}
clause: {C-former: "C3.10.1-6(2)"}
symbols:
  d_u: rudder.stock_upper_diameter in mm
  increase: rudder.hard_over_factor
let:
  f_balanced: 0.6 if steering_gear_balanced else 1
  f_reamer: 0.8 if carrier_reamer_bolt_count == carrier_bolt_count else 1
  d: increase*d_u if increase > 1 and hard_over_reading == "with_increase" else d_u
  A: 0.1*d**2*f_balanced*f_reamer
applies_to:
  - {if: steering_gear == "electro_hydraulic", otherwise: The steering gear is not electro-hydraulic.}
check: {actual: carrier_bolt_area, at_least: A, unit: mm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.1-6(2)"}
example_inputs: {d_u: 350, steering_gear: electro_hydraulic, carrier_bolt_count: 12, carrier_reamer_bolt_count: 6, carrier_bolt_area: 12250}
examples:
  - title: exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 12250}
  - title: no horizontal force
    contract: 2016-07-01
    inputs: {steering_gear_balanced: true}
    expect: {limit: 7350}
  - title: reamer bolts throughout as well
    contract: 2016-07-01
    inputs: {steering_gear_balanced: true, carrier_reamer_bolt_count: 12}
    expect: {limit: 5880}
  - title: hard-over steering can be read both ways
    contract: 2027-01-01
    inputs: {increase: 1.1}
    expect: {status: uncertain}
  - title: with the increase
    contract: 2027-01-01
    inputs: {increase: 1.1, hard_over_reading: with_increase}
    expect: {status: fail, limit: 14822.5}
  - title: without it
    contract: 2027-01-01
    inputs: {increase: 1.1, hard_over_reading: without_increase}
    expect: {status: pass, limit: 12250}
  - title: hand steering
    contract: 2027-01-01
    inputs: {steering_gear: hand}
    expect: {status: not-applicable}
