id: rudder.gudgeon_wall_thickness
title: {en: Wall of the gudgeon around the cone, ja: 舵本体の鋳鋼部の最小厚さ}
clause: {C-former: "C3.7.2-1(3)"}
printed_in: [2016-guidance-34-3]
symbols:
  d_l: rudder.stock_lower_diameter in mm
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
check: {actual: gudgeon_wall_thickness, at_least: 0.25*d_l, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The item now stands under the heading of keyed cones.
    clause: {C-former: "C3.8.3-1(3)"}
    applies_to:
      - {if: coupling == "cone_keyed", otherwise: The coupling is not a keyed cone.}
example_inputs: {coupling: cone_hydraulic, d_l: 760, gudgeon_wall_thickness: 190}
examples:
  - title: any cone before 2016, exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 190}
  - title: a keyed cone from 2016
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, gudgeon_wall_thickness: 185}
    expect: {status: fail, limit: 190}
  - title: a hydraulic cone from 2016
    contract: 2016-07-01
    expect: {status: not-applicable}
