kind: hatch_cover_girder
title: {en: Hatch cover girder in a beam or grillage model, ja: 鋼製倉口蓋の桁部材}
part_of: hatch_cover
instead: csr_hatch_cover
symbols:
  type_of_ship: ship.ship_type
applies_to:
  - if: not under_CSR or type_of_ship != "bulk_carrier"
    otherwise: >-
      The hatches of a bulk carrier under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
      Describe its girders with the cover, as a csr_hatch_cover.
inputs:
  span:
    description: {en: Span between supports l_0, ja: 桁部材の支持点間距離}
    unit: m
    above: 0
    at_most: 60
    safe_side: below
    at_best: 60
  ends:
    description: {en: Support of both ends, ja: 両端の支持条件}
    choices: [simply_supported, fixed]
    at_best: '"simply_supported"'
  supported_breadth:
    description: {en: Breadth of plating that the girder supports e, ja: 桁部材が支持する板の幅}
    unit: m
    above: 0
    at_most: 30
  point_loads:
    description: {en: "Number of point loads, evenly spaced if six or more; 0 for a uniform load", ja: 集中荷重の数}
    type: integer
    at_least: 0
    at_most: 1000
    at_best: 0
  plating:
    description:
      en: "The attached plating is symmetrical; or one-sided or unsymmetrical; or compressed, with stiffeners across the
        girder"
      ja: 取付け板の状態
    choices: [symmetrical, unsymmetrical, compressed_cross_stiffened]
    at_best: '"symmetrical"'
  calculated_breadth:
    description: {en: "Effective breadth from a separate calculation, where Table C20.5 gives none", ja: 別途求めた有効幅}
    unit: m
    above: 0
    at_most: 30
    safe_side: below
  face_plate_net_area: {description: {en: Net area of the face plate, ja: 面材のネット断面積}, unit: cm2, at_least: 0}
derived:
  - symbols: {greatest_span: hatch_cover.girder_span}
    at_most: {span: greatest_span}
    exact_to: rounding(greatest_span)
  - at_most: {calculated_breadth: supported_breadth}
    exact_to: rounding(supported_breadth)
