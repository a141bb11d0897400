id: hatch_cover_support.friction_force
title: {en: Horizontal force on a support, ja: 支持部材に作用する水平方向の力}
clause: {C-former: "20.2.11(3)(e)"}
printed_in: [2016-rule-34-2]
symbols:
  d: hatch_cover_support.pressure_factor
cases:
  full: {p_v: force}
  partial: {p_v: partial_loading_force}
applies_to:
  - {if: direction == "vertical", otherwise: The surface carries no vertical force.}
let:
  may_be_lower: material == "plastic" or material == "hardened_steel" and low_friction
  mu:
    - {if: friction_coefficient >= 0.5, then: friction_coefficient}
    - {if: may_be_lower, then: "Max(friction_coefficient, 0.35)"}
    - {else: 0.5}
  p_h: mu*p_v/sqrt(d)
value: {symbol: p_h, unit: kN}
check: {actual: horizontal_capacity, at_least: p_h, unit: kN}
revisions:
  - {effective: {}, applies: true}
example_inputs: {hatch_cover_support.pressure_factor_full: 1.2, hatch_cover_support.pressure_factor_partial: 2,
  force: 600, partial_loading_force: 0, horizontal_capacity: 250, material: plastic, direction: vertical}
examples:
  - {title: ordinary friction, contract: 2016-06-30, expect: {status: fail, limit: 273.8613, actual: 250}}
  - title: the least friction
    contract: 2016-07-01
    inputs: {friction_coefficient: 0.2}
    expect: {status: pass, limit: 191.7029, actual: 250}
  - title: plain steel is no low-friction material
    contract: 2016-07-01
    inputs: {friction_coefficient: 0.35, material: hull_steel}
    expect: {status: fail, limit: 273.8613}
  - title: partial loading
    contract: 2016-07-01
    inputs: {partial_loading_force: 900}
    expect: {status: fail, limit: 318.1981, actual: 250}
  - title: at the limit
    contract: 2016-07-01
    inputs: {force: 500, hatch_cover_support.pressure_factor_full: 1}
    expect: {status: pass, limit: 250, actual: 250}
  - title: a horizontal surface pressure
    contract: 2016-07-01
    inputs: {direction: horizontal, horizontal_capacity: ~}
    expect: {status: not-applicable}
  - title: hardened steel accepted as low in friction
    contract: 2016-07-01
    inputs: {friction_coefficient: 0.35, material: hardened_steel, low_friction: true}
    expect: {status: pass, limit: 191.7029}
  - title: hardened steel without that word
    contract: 2016-07-01
    inputs: {friction_coefficient: 0.35, material: hardened_steel}
    expect: {status: missing, missing: [low_friction]}
  - title: more friction than usual
    contract: 2016-07-01
    inputs: {friction_coefficient: 0.52, material: hull_steel}
    expect: {status: fail, limit: 284.8157}
