id: rudder.least_share
title: {en: Share of a computed load below which a given one is questioned, ja: 入力された荷重の計算値に対する下限比}
clause: {C-former: "C3.4.1", C: "C13.2.4.1", CS: "CS3.4.1", inland: "2.1.6", IACS UR S10: "3.2"}
printed_in: [s10-rev7, s10-rev8]
symbols:
  V: ship.speed in kn
  supports: rudder_horn.supports
  d_horn: rudder_horn.height in m
  k: rudder_horn.spring_known
  K: rudder_horn.compliances_known
let:
  # It is 0 wherever the loads cannot be worked out, so that a given load never waits for another input.
  has_factor: profile not in ("high_lift", "fish_tail") or has_flap_factor
  has_force: >-
    given(force_ahead) and given(force_astern) or given(profile) and given(position) and given(area)
    and given(mean_height) and given(V) and blade_form == "ordinary" and max_angle <= 35 and has_factor
  has_model: >-
    book != "inland" and given(type) and not many_pintles and not alternative_design
    and (book != "CS" or type in ("A", "B", "C"))
  is_direct: load_method == "direct"
  has_height: given(lower_height) or given(mean_height)
  has_heights: given(lower_height) and given(upper_height)
  has_areas: given(area) and given(upper_area)
  has_neck: given(neck_distance)
  has_simplified: >-
    type == "A" and has_heights or type == "B" and has_height and has_neck or type == "C"
    or (type == "D" and has_neck and not on_two_supports or type == "E") and has_heights and has_areas
  has_inertias: given(blade_inertia) and given(span_stock_inertia)
  has_stock: has_neck and (given(neck_stock_inertia) or given(stock_lower_diameter))
  has_parts: has_heights and has_areas and has_inertias and given(upper_blade_inertia)
  has_shoe: >-
    given(bottom_pintle_distance) and given(bottom_pintle_inertia) and given(shoe_piece_inertia)
    and given(shoe_piece_length)
  # Without a horn, k and K have no value.
  horn_stated: given(supports) or given(d_horn)
  has_horn: horn_stated and (on_two_supports and K == 1 or on_one_support and k == 1)
  has_direct: >-
    (type == "A" and has_shoe or type == "D" and has_stock or type == "E") and has_parts and has_horn
    or (type == "B" and has_inertias and has_stock and has_shoe or type == "C" and has_neck) and has_height
  has_beam: is_direct and has_direct or not is_direct and given(centroid_distance) and has_simplified
  is_known: has_model and has_force and given(bearing_span) and (supported_by_trunk and has_trunk
    or not supported_by_trunk and has_beam)
  # A spade is statically determinate, so no analysis finds much less. A fifth is left for the spread of the load.
  share:
    - {if: not is_known, then: 0}
    - {if: type == "C" and not supported_by_trunk, then: 0.8}
    - {if: low_loads_accepted, then: 0}
    - {else: 0.5}
  share_coupling: share if has_neck or given(type) and type != "C" else 0
  # So is the moment at the coupling inside a trunk.
  share_trunk: >-
    0.8 if book != "inland" and not alternative_design and has_force and supported_by_trunk and has_trunk and has_neck
    else 0
  # What follows from a stated force is statics too.
  share_1: 0.8 if given(bearing_force_1) else share if given(type) and type != "C" else 0
  share_2: 0.8 if given(bearing_force_2) else share
value: {symbol: share}
values:
  rudder.least_coupling_share: {symbol: share_coupling}
  rudder.least_trunk_coupling_share: {symbol: share_trunk}
  rudder.least_bearing_1_share: {symbol: share_1}
  rudder.least_bearing_2_share: {symbol: share_2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      has_flap_factor: given(profile_factor_ahead) and given(profile_factor_astern)
      has_trunk: false
      on_one_support: true
      on_two_supports: false
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A spade with a trunk inside, and type D on two supports, get methods of their own.
    let:
      has_flap_factor: true
      has_trunk: >-
        is_direct and has_heights or not is_direct and has_areas and given(lower_height)
        and given(upper_centroid_height) and given(lower_centroid_height)
      on_one_support: type != "D" or given(supports) and supports == "1"
      on_two_supports: type == "D" and given(supports) and supports == "2"
example_inputs: {type: D, profile: naca, position: behind_propeller, area: 30, mean_height: 7.4, V: 14, upper_area: 11.4,
  lower_height: 4.2, upper_height: 3.2, neck_distance: 0.9, bearing_span: 3.4, centroid_distance: 4.5,
  blade_inertia: 950000, upper_blade_inertia: 1100000, span_stock_inertia: 82000}
examples:
  - title: a semi-spade
    contract: 2020-01-01
    inputs: {type: D}
    expect: {value: 0.5}
  - title: its loads are accepted
    contract: 2020-01-01
    inputs: {low_loads_accepted: true}
    expect: {value: 0}
  - title: a spade is held to statics all the same
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: false, low_loads_accepted: true}
    expect: {values: {rudder.least_share: 0.8, rudder.least_bearing_1_share: 0}}
  - title: a spade with no coupling
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: false, neck_distance: ~}
    expect: {values: {rudder.least_share: 0.8, rudder.least_coupling_share: 0}}
  - title: type A
    contract: 2020-01-01
    inputs: {type: A, centroid_distance: 2}
    expect: {value: 0.5}
  - title: type B, by its mean height
    contract: 2020-01-01
    inputs: {type: B, lower_height: ~}
    expect: {value: 0.5}
  - title: type E needs no coupling
    contract: 2020-01-01
    inputs: {type: E, neck_distance: ~}
    expect: {values: {rudder.least_coupling_share: 0.5}}
  - title: type D does
    contract: 2020-01-01
    inputs: {neck_distance: ~}
    expect: {value: 0}
  - title: no force astern
    contract: 2020-01-01
    inputs: {V: ~, force_ahead: 900000}
    expect: {value: 0}
  - title: a given force
    contract: 2020-01-01
    inputs: {V: ~, force_ahead: 900000, force_astern: 200000}
    expect: {value: 0.5}
  - title: a flap before 2016, with no factor astern
    contract: 2016-06-30
    inputs: {profile: high_lift, profile_factor_ahead: 1.7}
    expect: {value: 0}
  - title: a flap from 2016
    contract: 2020-01-01
    inputs: {profile: high_lift}
    expect: {value: 0.5}
  - title: three pintles
    contract: 2020-01-01
    inputs: {many_pintles: true, bearing_force_1: 900000}
    expect: {values: {rudder.least_share: 0, rudder.least_bearing_1_share: 0.8, rudder.least_bearing_2_share: 0}}
  - title: two supports have no simplified method
    contract: 2020-01-01
    inputs: {supports: 2}
    expect: {value: 0}
  - title: a trunk
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: true, upper_centroid_height: 5.8, lower_centroid_height: 2.1}
    expect: {values: {rudder.least_share: 0.5, rudder.least_trunk_coupling_share: 0.8}}
  - title: a trunk with one centroid only
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: true, lower_centroid_height: 2.1}
    expect: {values: {rudder.least_share: 0, rudder.least_trunk_coupling_share: 0}}
  - title: direct, with no inertia of the stock between its bearings
    contract: 2020-01-01
    inputs: {load_method: direct, span_stock_inertia: ~, stock_lower_diameter: 380, supports: 1, k: 1}
    expect: {value: 0}
  - title: direct
    contract: 2020-01-01
    inputs: {load_method: direct, stock_lower_diameter: 380, supports: 1, k: 1}
    expect: {value: 0.5}
  - title: direct, with no stock below the neck bearing
    contract: 2020-01-01
    inputs: {load_method: direct, supports: 1, k: 1}
    expect: {value: 0}
  - title: direct, with no spring of the horn
    contract: 2020-01-01
    inputs: {load_method: direct, stock_lower_diameter: 380, supports: 1, k: 0, K: 1}
    expect: {value: 0}
  - title: direct, on two supports
    contract: 2020-01-01
    inputs: {load_method: direct, stock_lower_diameter: 380, supports: 2, k: 0, K: 1}
    expect: {value: 0.5}
  - title: one spring does not describe two supports
    contract: 2020-01-01
    inputs: {load_method: direct, stock_lower_diameter: 380, supports: 2, k: 1, K: 0}
    expect: {value: 0}
  - title: type D needs the number of supports
    contract: 2020-01-01
    inputs: {load_method: direct, stock_lower_diameter: 380, d_horn: 3.7, k: 1}
    expect: {value: 0}
  - title: but not before 2016
    contract: 2016-06-30
    inputs: {load_method: direct, stock_lower_diameter: 380, d_horn: 3.7, k: 1}
    expect: {value: 0.5}
  - title: nor does type E
    contract: 2020-01-01
    inputs: {type: E, load_method: direct, d_horn: 3.7, k: 1}
    expect: {value: 0.5}
  - title: direct, type A
    contract: 2020-01-01
    inputs: {type: A, load_method: direct, centroid_distance: ~, supports: 1, k: 1,
      bottom_pintle_distance: 0.2, bottom_pintle_inertia: 20000,
      shoe_piece_inertia: 90000, shoe_piece_length: 3}
    expect: {value: 0.5}
  - title: type A with no length of its shoe piece
    contract: 2020-01-01
    inputs: {type: A, load_method: direct, centroid_distance: ~, supports: 1, k: 1,
      bottom_pintle_distance: 0.2, bottom_pintle_inertia: 20000,
      shoe_piece_inertia: 90000}
    expect: {value: 0}
  - title: direct, type B
    contract: 2020-01-01
    inputs: {type: B, load_method: direct, stock_lower_diameter: 380,
      bottom_pintle_distance: 0.2, bottom_pintle_inertia: 20000,
      shoe_piece_inertia: 90000, shoe_piece_length: 3}
    expect: {value: 0.5}
  - title: type B with no shoe piece
    contract: 2020-01-01
    inputs: {type: B, load_method: direct, stock_lower_diameter: 380}
    expect: {value: 0}
  - title: no height of the upper part
    contract: 2020-01-01
    inputs: {upper_height: ~}
    expect: {value: 0}
  - title: no area of the upper part
    contract: 2020-01-01
    inputs: {upper_area: ~}
    expect: {value: 0}
  - title: over 35 degrees the force has no formula
    contract: 2020-01-01
    inputs: {max_angle: 35.5}
    expect: {value: 0}
  - title: a stated force at the neck bearing
    contract: 2020-01-01
    inputs: {bearing_force_2: 400000}
    expect: {values: {rudder.least_bearing_1_share: 0.5, rudder.least_bearing_2_share: 0.8}}
  - title: the coupling inside a flap's trunk is held to statics whatever is accepted
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: true, load_method: direct, profile: high_lift, low_loads_accepted: true}
    expect: {values: {rudder.least_share: 0, rudder.least_trunk_coupling_share: 0.8}}
