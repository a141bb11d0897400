id: csr_equipment.equipment_number
title: {en: Equipment number, ja: 艤装数計算}
clause: {CSR: Pt 1 Ch 11 Sec 3 2}
check:
  answer: equipment_number_by_csr
  requirement: >-
    The equipment number follows this article. By 1.1 it is meant for one anchor in sheltered water, with a current of
    2.5 m/s, a wind of 25 m/s and a scope of 6, or over 135 m in length 1.54 m/s, 11 m/s and waves of 2 m.
revisions:
  - effective: {before: 2022-06-30}
    applies: true
  - amendment: 2022-csr-30-1
    effective: {from: 2022-06-30}
    applies: contract_date >= date("2022-01-01")
    change: The article is repealed, and with it the design basis of 1.1.2 and 1.1.3.
    repealed: true
examples:
  - {title: binds an earlier ship, contract: 2021-12-31, expect: {status: manual}}
  - {title: not met, contract: 2021-12-31, inputs: {equipment_number_by_csr: false}, expect: {status: fail}}
  - {title: repealed, contract: 2022-01-01, inputs: {equipment_number_by_csr: false}, expect: {status: not-applicable}}
