id: rudder.gudgeon_wall_thickness
title: {en: Wall of the gudgeon around the cone, ja: 舵本体の鋳鋼部の最小厚さ}
clause: {C-former: "C3.7.2-1(3)"}
printed_in: [2016-guidance-34-3]
symbols:
  d_l: rudder.stock_lower_diameter in mm
  increase: rudder.hard_over_factor
let:
  d: increase*d_l if increase > 1 and hard_over_reading == "with_increase" else d_l
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
check: {actual: gudgeon_wall_thickness, at_least: 0.25*d, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The item now stands under the heading of keyed cones, though its paragraph still names hydraulic fitting.
    clause: {C-former: "C3.8.3-1(3)"}
    applies_to:
      - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
      - if: coupling == "cone_keyed" or hydraulic_cone_has_key or gudgeon_wall_reading == "all_cones"
        otherwise: The cone has no key, and the item is read as one for keyed cones.
example_inputs: {coupling: cone_hydraulic, d_l: 760, gudgeon_wall_thickness: 190}
examples:
  - title: any cone before 2016, exactly at the limit
    contract: 2016-06-30
    expect: {status: pass, limit: 190}
  - title: a keyed cone from 2016
    contract: 2016-07-01
    inputs: {coupling: cone_keyed, gudgeon_wall_thickness: 185}
    expect: {status: fail, limit: 190}
  - title: a hydraulic cone with a key
    contract: 2016-07-01
    inputs: {hydraulic_cone_has_key: true, gudgeon_wall_thickness: 185}
    expect: {status: fail, limit: 190}
  - title: a thin wall on a keyless cone can be read both ways
    contract: 2016-07-01
    inputs: {gudgeon_wall_thickness: 185}
    expect: {status: uncertain}
  - title: a thick one is in order either way
    contract: 2016-07-01
    expect: {status: pass, limit: 190}
  - title: read by the heading
    contract: 2016-07-01
    inputs: {gudgeon_wall_reading: keyed_cones}
    expect: {status: not-applicable}
  - title: read by the paragraph
    contract: 2016-07-01
    inputs: {gudgeon_wall_reading: all_cones, gudgeon_wall_thickness: 185}
    expect: {status: fail}
  - title: hard-over steering can be read both ways
    contract: 2016-06-30
    inputs: {increase: 1.1}
    expect: {status: uncertain}
  - title: with the increase
    contract: 2016-06-30
    inputs: {increase: 1.1, hard_over_reading: with_increase}
    expect: {status: fail, limit: 209}
  - title: without it
    contract: 2016-06-30
    inputs: {increase: 1.1, hard_over_reading: without_increase}
    expect: {status: pass, limit: 190}
  - title: a flange
    contract: 2016-07-01
    inputs: {coupling: flange_vertical}
    expect: {status: not-applicable}
