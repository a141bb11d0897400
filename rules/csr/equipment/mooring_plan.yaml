id: csr_equipment.mooring_plan
title: {en: Towing and mooring plan on board, ja: 船上に備え付ける曳航及び係留設備図}
clause: {CSR: Pt 1 Ch 1 Sec 3 2.2.3(g)}
check: {answer: mooring_plan_on_board, requirement: The towing and mooring arrangement plan is kept on board.}
revisions:
  - effective: {before: 2022-06-30}
    applies: true
  - amendment: 2022-csr-30-1
    effective: {from: 2022-06-30}
    applies: contract_date >= date("2022-01-01")
    change: The item no longer points to Ch 11 Sec 3.
    note: >-
      The held text does not show whether the whole item was struck out or only its reference. It is not marked as
      deleted and the later items keep their letters, so the plan is still asked for.
examples:
  - {title: on board, contract: 2021-12-31, inputs: {mooring_plan_on_board: true}, expect: {status: pass}}
  - {title: still asked for, contract: 2022-01-01, expect: {status: manual}}
