id: csr_hatch_cover.web_mesh
title: {en: Element size over the depth of a web, ja: ウェブ高さに沿った要素サイズ}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.1}
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
check: {actual: web_element_height, at_most: girder_web_height/3, unit: mm}
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: A primary member's web needs three elements or more over its depth.
example_inputs: {analysis: finite_element, girder_web_height: 900, web_element_height: 300}
examples:
  - {title: exactly at the limit, contract: 2022-07-01, expect: {status: pass, limit: 300, actual: 300}}
  - {title: over it, contract: 2022-07-01, inputs: {web_element_height: 301}, expect: {status: fail}}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
