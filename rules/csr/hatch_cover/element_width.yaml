id: csr_hatch_cover.element_width
title: {en: Width of the finite elements, ja: 要素の幅}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.1}
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
check: {actual: element_width, at_most: stiffener_spacing, unit: mm}
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: No element may be wider than the stiffener spacing.
example_inputs: {analysis: finite_element, stiffener_spacing: 600, element_width: 600}
examples:
  - {title: exactly at the limit, contract: 2022-07-01, expect: {status: pass, limit: 600, actual: 600}}
  - {title: over it, contract: 2022-07-01, inputs: {element_width: 601}, expect: {status: fail}}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
