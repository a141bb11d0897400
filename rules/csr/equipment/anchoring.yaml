id: csr_equipment.anchoring
title: {en: Anchoring equipment, ja: 揚錨設備}
clause: {CSR: Pt 1 Ch 11 Sec 3 3}
check: {answer: anchoring_by_csr, requirement: The anchoring equipment meets this article.}
revisions:
  - effective: {before: 2022-06-30}
    applies: true
  - amendment: 2022-csr-30-1
    effective: {from: 2022-06-30}
    applies: contract_date >= date("2022-01-01")
    change: The article is repealed.
    repealed: true
examples:
  - {title: binds an earlier ship, contract: 2021-12-31, expect: {status: manual}}
  - {title: not met, contract: 2021-12-31, inputs: {anchoring_by_csr: false}, expect: {status: fail}}
  - {title: repealed, contract: 2022-01-01, inputs: {anchoring_by_csr: false}, expect: {status: not-applicable}}
