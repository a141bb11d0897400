kind: hatch_beam
title: {en: Hatch beam, ja: 倉口梁}
symbols:
  type_of_ship: ship.ship_type
applies_to:
  - if: not under_CSR or type_of_ship != "bulk_carrier"
    otherwise: >-
      The hatches of a bulk carrier under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
      It has no kind here for this part; see the check csr_requirements.
except_for: ["*.csr_requirements"]
inputs:
  yield_stress: {description: {en: Yield stress σ_F, ja: 降伏点又は耐力}, unit: N/mm2, at_least: 100, at_most: 1500}
  high_yield_accepted:
    description:
      en: The Society accepts this yield stress above 355 N/mm²
      ja: 355 N/mm² を超える降伏点の本会による承認
    type: boolean
  equivalent_stress:
    description: {en: Greatest equivalent stress under the design load, ja: 等価応力の最大値}
    unit: N/mm2
    at_least: 0
    at_most: 2000
  span: {description: {en: Span between supports, ja: 支点間距離}, unit: m, above: 0, at_most: 60}
  deflection:
    description: {en: Deflection under the vertical wave load, ja: 垂直波浪荷重による撓み量}
    unit: mm
    at_least: 0
    at_most: 2000
  unheld_clauses_met:
    description: {en: The beam meets the parts of 20.2 that are not held, ja: 収録されていない規定への適合}
    type: boolean
