id: hatch_cover_stopper.edge_position
title: {en: Place of the cover's edge, ja: 倉口蓋縁部材の位置}
origin: hullrules
books: [C]
symbols:
  L_1: ship.rule_length_1 in m
  x_cover: hatch_cover.x in m
  x_wall: hatch_coaming.x in m
  y_wall: hatch_coaming.height_above_waterline in m
  wall: hatch_coaming.wall
valid_for:
  - if: faces_alike
    otherwise: Transverse stoppers need a side wall, and longitudinal ones a front wall, which takes the greater load.
    answer: [edge_wave_pressure]
  - if: is_near
    otherwise: >-
      The linked wall is not taken as this cover's. A side must lie within 0.075 L_1 of the cover's mid-length, and a
      front up to 0.15 L_1 forward of it.
    answer: [edge_wave_pressure]
let:
  is_front: wall in ("unprotected_front", "protected_front")
  faces_alike: direction == "transverse" and wall == "side" or direction == "longitudinal" and is_front
  is_near: is_front and 0 < x_wall - x_cover <= 0.15*L_1 or not is_front and Abs(x_wall - x_cover) <= 0.075*L_1
  x: x_wall if is_front else x_cover
  y: y_wall + edge_above_wall
value: {symbol: x, unit: m}
values:
  hatch_cover_stopper.edge_height: {symbol: y, unit: m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_1: 200, direction: transverse, wall: side, x_cover: 160, x_wall: 145, y_wall: 2, edge_above_wall: 1.3}
examples:
  - {title: a side, contract: 2016-07-01, expect: {value: 160, values: {hatch_cover_stopper.edge_height: 3.3}}}
  - {title: a side too far aft, contract: 2016-06-30, inputs: {x_wall: 144.9}, expect: {value: none}}
  - {title: a side too far forward, contract: 2016-07-01, inputs: {x_wall: 180}, expect: {value: none}}
  - title: transverse with a front
    contract: 2016-07-01
    inputs: {wall: protected_front, x_wall: 165}
    expect: {value: none}
  - {title: longitudinal with a side, contract: 2016-07-01, inputs: {direction: longitudinal}, expect: {value: none}}
  - title: longitudinal with an aft wall
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: aft}
    expect: {value: none}
  - title: a front just forward
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: protected_front, x_wall: 160.5}
    expect: {value: 160.5}
  - title: a front at the greatest distance
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: unprotected_front, x_wall: 190}
    expect: {value: 190}
  - title: a front beyond it
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: protected_front, x_wall: 190.1}
    expect: {value: none}
  - title: a front at the cover's middle
    contract: 2016-07-01
    inputs: {direction: longitudinal, wall: protected_front, x_wall: 160}
    expect: {value: none}
