id: rudder_bearing.sleeve_standard
title: {en: Standard sleeve thickness, ja: スリーブの標準厚さ}
clause: {C-former: "Appendix C1 1.2.1"}
symbols:
  d_p0: rudder_bearing.sleeve_diameter in mm
  d_l: rudder.stock_lower_diameter in mm
let:
  t: 0.03*d_l + 3 if position == "neck" else 0.03*d_p0 + 5
applies_to:
  - {if: position != "upper", otherwise: The standard is for pintle and neck bearings.}
  - {if: 'material in ("lignum_vitae", "synthetic")', otherwise: The standard is for bushes that are not of metal.}
  - {if: sleeve_thickness > 0, otherwise: The bearing has no sleeve.}
check: {actual: sleeve_thickness, at_least: "Max(t, t_min)", unit: mm, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {t_min: 7.5}
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The least thickness is that of the Rules, in place of 7.5 mm.
    symbols: {t_min: rudder_bearing.sleeve_thickness in mm}
example_inputs: {position: pintle, material: synthetic, d_p0: 400, d_l: 600, sleeve_thickness: 17, t_min: 8}
examples:
  - title: a pintle exactly at the standard
    contract: 2016-06-30
    expect: {status: pass, limit: 17}
  - title: a neck
    contract: 2016-07-01
    inputs: {position: neck, sleeve_thickness: 1}
    expect: {status: advice, limit: 21}
  - title: the old least thickness
    contract: 2016-06-30
    inputs: {position: neck, d_l: 100}
    expect: {limit: 7.5}
  - title: the least thickness from 2016
    contract: 2016-07-01
    inputs: {position: neck, d_l: 100}
    expect: {limit: 8}
  - title: a metal bush
    contract: 2016-07-01
    inputs: {material: bronze}
    expect: {status: not-applicable}
  - title: the upper bearing
    contract: 2016-07-01
    inputs: {position: upper}
    expect: {status: not-applicable}
  - title: no sleeve
    contract: 2024-07-01
    inputs: {sleeve_thickness: 0}
    expect: {status: not-applicable}
