kind: rudder
inputs:
  blade_outline:
    description:
      en: "The blade's corners in side view: x forward of the stock's centre line, z above the blade's bottom"
      ja: 舵の側面の外形（x は舵頭材中心線から前方へ、z は舵底部から上方へ）
    columns: [x, z]
    unit: m
  # An outline does not show where the pintles' bearings are.
  pintle_above_cutout:
    description:
      en: With an outline, from the floor of the cut-out up to the middle of the pintle's bearing there
      ja: 外形を与える場合の、切欠き下端からピントルベアリング中心までの高さ
    unit: m
    at_least: 0
    at_most: 10
    default: 0
    default_means: the pintle's bearing is taken to lie level with the floor of the cut-out
  pintle_below_top:
    description:
      en: With an outline of type E, from the blade's top down to the middle of the upper pintle's bearing
      ja: E 型舵の外形を与える場合の、舵頂部から上部ピントルベアリング中心までの距離
    unit: m
    at_least: 0
    at_most: 10
    default: 0
    default_means: the upper pintle's bearing is taken to lie level with the blade's top
derived:
  - from: blade_outline
    otherwise: The blade's outline crosses itself, has too few corners or no area, or does not part in two.
    let:
      top: shape_top(blade_outline)
      centroid: shape_centroid_height(blade_outline)
      ledge: shape_ledge(blade_outline)
      has_horn: type in ("A", "D", "E")
      # On a spade, a lower part that stops short of the top points to a trunk inside the blade.
      has_trunk: type == "C" and lower_height < 0.99*Min(top, shape_mean_height(blade_outline))
      has_parts: has_horn or has_trunk
      has_cutout: has_horn and ledge > 0
      parting: ledge if has_cutout else lower_height
    inputs:
      area: shape_area(blade_outline)
      area_forward: shape_area_forward(blade_outline)
      mean_height: shape_mean_height(blade_outline)
      mean_breadth: shape_mean_breadth(blade_outline)
      trailing_edge_distance: [{if: profile == "single_plate", then: shape_reach_aft(blade_outline)}]
      lower_height: [{if: has_cutout, then: ledge + pintle_above_cutout}]
      upper_height:
        - {if: type == "E", then: top - pintle_below_top - lower_height}
        - {if: has_parts, then: top - lower_height}
      upper_area: [{if: has_parts, then: "shape_area_above(blade_outline, parting)"}]
      upper_area_forward: [{if: has_parts, then: "shape_area_forward_above(blade_outline, parting)"}]
      upper_breadth: [{if: has_parts, then: "shape_mean_breadth_above(blade_outline, parting)"}]
      lower_breadth: [{if: has_parts, then: "shape_mean_breadth_below(blade_outline, parting)"}]
      upper_centroid_height: [{if: has_parts, then: "shape_centroid_height_above(blade_outline, parting)"}]
      lower_centroid_height: [{if: has_parts, then: "shape_centroid_height_below(blade_outline, parting)"}]
      centroid_distance:
        - {if: type == "A" or supported_by_trunk, then: lower_height - centroid}
        - {if: type == "E", then: top - pintle_below_top - centroid}
        - {else: top + neck_distance - centroid}
conflicts:
  # With x running aft, the torque would come out too low.
  - if: shape_area_forward(blade_outline) > 0.505*shape_area(blade_outline)
    reason: Most of the outline lies forward of the stock. Its x runs forward from the stock's centre line.
  - if: lower_height > 1.01*shape_height(blade_outline)
    reason: The lower part is higher than the whole outline.
    between: [lower_height, blade_outline]
  - if: >-
      type in ("B", "C") and not supported_by_trunk
      and lower_height < 0.99*Min(shape_top(blade_outline), shape_mean_height(blade_outline))
    reason: The height of an undivided blade is less than that of its outline.
    between: [lower_height, blade_outline]
  # This needs no neck_distance, without which the figure cannot be derived.
  - if: >-
      type in ("B", "C", "D") and not supported_by_trunk
      and centroid_distance < 0.99*(shape_top(blade_outline) - shape_centroid_height(blade_outline))
    reason: The outline's centroid lies further below the blade's top than it is said to lie below the bearing.
    between: [centroid_distance, blade_outline]
