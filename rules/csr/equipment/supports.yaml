id: csr_equipment.supports
title: {en: Supports and foundations of deck equipment, ja: 甲板機器及び艤装品の支持構造}
clause: {CSR: Pt 1 Ch 11 Sec 4 1.1.1}
revisions:
  - effective: {before: 2022-06-30}
    applies: true
    check:
      answer: supports_approved
      requirement: >-
        The Society has approved the documents on the supports of windlasses, chain stoppers, winches, cranes and
        mooring fittings.
  - amendment: 2022-csr-30-1
    effective: {from: 2022-06-30}
    applies: contract_date >= date("2022-01-01")
    change: The Society's own rules apply beside this section.
    check:
      answer: supports_by_society_rules
      requirement: The supports and foundations meet the Society's own rules as well as this section.
example_inputs: {supports_approved: true}
examples:
  - {title: approved, contract: 2021-12-31, expect: {status: pass}}
  - {title: a later ship has another question, contract: 2022-01-01, expect: {status: manual}}
  - {title: confirmed, contract: 2022-01-01, inputs: {supports_by_society_rules: true}, expect: {status: pass}}
