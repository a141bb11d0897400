id: csr_hatch_cover.buckling_methods
title: {en: Methods of buckling assessment, ja: 座屈評価法}
clause: {CSR: "Pt 2 Ch 1 Sec 5 5.6.3, 5.6.4"}
check:
  answer: buckling_methods_confirmed
  requirement: >-
    Top and bottom plating is assessed as SP-A, double-skin webs as SP-B, other webs and irregular panels as UP-B, and
    webs with openings by the procedure for openings. With U-type stiffeners each plate field is SP-A, the trough's
    webs and flange are UP-B, and the webs count as upright.
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: Each kind of panel has its method of buckling assessment.
examples:
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: not answered, contract: 2022-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2022-07-01, inputs: {buckling_methods_confirmed: true}, expect: {status: pass}}
