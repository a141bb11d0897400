kind: hatch_cover_securing_device
title: {en: Device against lifting of a hatch cover, ja: 倉口蓋の締付装置}
part_of: hatch_cover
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
  equivalent_stress:
    description:
      en: Greatest equivalent stress under the lifting forces of unsymmetrical loading
      ja: 非対称な荷重による等価応力
    unit: N/mm2
    at_least: 0
    at_most: 2000
