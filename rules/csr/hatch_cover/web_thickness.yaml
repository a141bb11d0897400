id: csr_hatch_cover.web_thickness
title: {en: Web thickness of the primary members, ja: ウェブの最小ネット板厚}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.4.2}
borrowed_by: [C, CS]
printed_in: [2022-csr-30-2]
check: {actual: girder_web_thickness, at_least: 6, unit: mm}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: exactly at the limit
    contract: 2022-06-30
    inputs: {girder_web_thickness: 6}
    expect: {status: pass, limit: 6}
  - {title: too thin, contract: 2022-07-01, inputs: {girder_web_thickness: 5.9}, expect: {status: fail}}
  - title: a ship outside the common rules
    contract: 2017-03-01
    inputs: {ship.ship_type: ore_carrier, girder_web_thickness: 1}
    expect: {status: fail, limit: 6, evidence: borrowed}
