kind: hatch_beam
title: {en: Hatch beam, ja: 倉口梁}
applies_to:
  - if: not under_CSR
    otherwise: Hatches of ships under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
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
