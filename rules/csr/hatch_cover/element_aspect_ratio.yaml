id: csr_hatch_cover.element_aspect_ratio
title: {en: Aspect ratio of the finite elements, ja: 要素長さの比}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.1}
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
check: {actual: element_aspect_ratio, at_most: 3}
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: An element's aspect ratio is limited to 3.
example_inputs: {analysis: finite_element, element_aspect_ratio: 3}
examples:
  - {title: exactly at the limit, contract: 2022-07-01, expect: {status: pass, limit: 3, actual: 3}}
  - {title: over it, contract: 2022-07-01, inputs: {element_aspect_ratio: 4}, expect: {status: fail}}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
