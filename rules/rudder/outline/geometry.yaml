id: rudder.blade_geometry
title: {en: Blade geometry from its outline, ja: 外形から求めた舵の寸法}
origin: hullrules
books: [C, CS]
applies_to:
  - {if: given(blade_outline), otherwise: The blade has no outline.}
# The formulas are under `derived` in inputs.yaml.
values:
  rudder.area: {symbol: area, unit: m2}
  rudder.area_forward: {symbol: area_forward, unit: m2}
  rudder.mean_height: {symbol: mean_height, unit: m}
  rudder.mean_breadth: {symbol: mean_breadth, unit: m}
  rudder.centroid_distance: {symbol: centroid_distance, unit: m}
  rudder.lower_height: {symbol: lower_height, unit: m}
  rudder.upper_height: {symbol: upper_height, unit: m}
  rudder.upper_area: {symbol: upper_area, unit: m2}
  rudder.upper_area_forward: {symbol: upper_area_forward, unit: m2}
  rudder.upper_breadth: {symbol: upper_breadth, unit: m}
  rudder.lower_breadth: {symbol: lower_breadth, unit: m}
  rudder.upper_centroid_height: {symbol: upper_centroid_height, unit: m}
  rudder.lower_centroid_height: {symbol: lower_centroid_height, unit: m}
  rudder.trailing_edge_distance: {symbol: trailing_edge_distance, unit: m}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: a tapered spade
    contract: 2027-01-01
    inputs: {type: C, neck_distance: 0.5, blade_outline: [[-2, 0], [1, 0], [1, 6], [-3, 6]]}
    expect:
      values: {rudder.area: 21, rudder.area_forward: 6, rudder.mean_height: 6, rudder.mean_breadth: 3.5,
        rudder.centroid_distance: 3.357143, rudder.upper_area: none}
  - title: a semi-spade parts at the floor of its cut-out
    contract: 2027-01-01
    inputs: {type: D, blade_outline: [[-3, 0], [1, 0], [1, 4], [-0.5, 4], [-0.5, 7], [-3, 7]]}
    expect:
      values: {rudder.area: 23.5, rudder.mean_height: 7, rudder.lower_height: 4, rudder.upper_height: 3,
        rudder.upper_area: 7.5, rudder.upper_area_forward: 0, rudder.upper_breadth: 2.5, rudder.lower_breadth: 4,
        rudder.upper_centroid_height: 5.5, rudder.lower_centroid_height: 2}
  - title: no outline
    contract: 2027-01-01
    inputs: {area: 21}
    expect: {values: {rudder.area: none}}
