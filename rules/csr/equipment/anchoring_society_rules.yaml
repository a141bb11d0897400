id: csr_equipment.anchoring_society_rules
title: {en: Anchoring equipment under the Society's own rules, ja: 本会の関連規則による錨泊設備}
clause: {CSR: Pt 1 Ch 11 Sec 3 1.1.1}
check: {answer: anchoring_by_society_rules, requirement: The anchoring equipment meets the Society's own rules.}
revisions:
  - amendment: 2022-csr-30-1
    effective: {from: 2022-06-30}
    applies: contract_date >= date("2022-01-01")
    change: Anchoring equipment is left to the Society's own rules.
examples:
  - {title: an earlier ship, contract: 2021-12-31, expect: {status: not-applicable}}
  - {title: not answered, contract: 2022-01-01, expect: {status: manual}}
  - {title: confirmed, contract: 2022-01-01, inputs: {anchoring_by_society_rules: true}, expect: {status: pass}}
