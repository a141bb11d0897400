id: rudder_bearing.bush_standard
title: {en: Standard bush thickness, ja: ブッシュの標準厚さ}
clause: {C-former: "Appendix C1 1.2.1"}
symbols:
  d_p0: rudder_bearing.sleeve_diameter in mm
  d_l: rudder.stock_lower_diameter in mm
let:
  t_pintle: 0.05*d_p0 + 5 if d_p0 < 300 else 0.03*d_p0 + 11
  t_neck: 0.05*d_l + 2 if d_l < 300 else 0.03*d_l + 8
  t: t_neck if position == "neck" else t_pintle
applies_to:
  - {if: position != "upper", otherwise: The standard is for pintle and neck bearings.}
  - {if: 'material in ("lignum_vitae", "synthetic")', otherwise: The standard is for bushes that are not of metal.}
check: {actual: bush_thickness, at_least: "Max(t, t_min)", unit: mm, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {t_min: 10}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The least thickness is that of the Rules, in place of 10 mm.
    symbols: {t_min: rudder_bearing.bush_thickness in mm}
example_inputs: {position: pintle, material: synthetic, d_p0: 300.5, d_l: 300.5, bush_thickness: 17, t_min: 8}
examples:
  - title: a thick pintle
    contract: 2016-06-30
    expect: {status: advice, limit: 20.015}
  - title: a thin pintle exactly at the standard
    contract: 2016-07-01
    inputs: {d_p0: 240}
    expect: {status: pass, limit: 17}
  - title: a thick neck
    contract: 2016-07-01
    inputs: {position: neck}
    expect: {limit: 17.015}
  - title: a thin neck
    contract: 2016-07-01
    inputs: {position: neck, d_l: 140}
    expect: {limit: 9}
  - title: the old least thickness
    contract: 2016-06-30
    inputs: {position: neck, d_l: 140}
    expect: {limit: 10}
  - title: lignum vitae from 2016
    contract: 2016-07-01
    inputs: {material: lignum_vitae, t_min: 22}
    expect: {limit: 22}
  - title: a metal bush
    contract: 2016-07-01
    inputs: {material: steel}
    expect: {status: not-applicable}
  - title: the upper bearing
    contract: 2016-07-01
    inputs: {position: upper}
    expect: {status: not-applicable}
