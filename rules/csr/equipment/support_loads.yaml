id: csr_equipment.support_loads
title: {en: Loads on the supports of deck equipment, ja: 甲板機器の支持構造の荷重}
clause: {CSR: Pt 1 Ch 11 Sec 4 1.1.2}
printed_in: [2022-csr-30-1]
check:
  answer: support_loads_assessed
  requirement: Where equipment has several loads, such as working and green sea loads, its support is assessed for each.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: not answered, contract: 2021-12-31, expect: {status: manual}}
  - {title: confirmed, contract: 2022-01-01, inputs: {support_loads_assessed: true}, expect: {status: pass}}
