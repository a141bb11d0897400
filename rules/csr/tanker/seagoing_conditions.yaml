id: loading_manual.seagoing_conditions
title: {en: Seagoing conditions in the loading manual, ja: ローディングマニュアルに記載する航海状態}
clause: {CSR: Pt 1 Ch 4 Sec 8 3.1.1}
printed_in: [2022-csr-30-2]
symbols:
  ship_type: ship.ship_type
applies_to:
  - {if: ship_type == "oil_tanker", otherwise: The clause is for oil tankers; no kind holds that for bulk carriers.}
check:
  answer: conditions_listed
  requirement: >-
    The manual has heavy ballast (cargo tanks empty, the fore peak tank or the lower of two full, slack tanks as
    2.2.1 asks); tank cleaning and other conditions on the way; every uneven loading; dense cargo up to the design
    density; and design ballast, with the cargo area's segregated ballast tanks full and all others empty.
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship.ship_type: oil_tanker}
examples:
  - {title: not answered, contract: 2022-06-30, expect: {status: manual}}
  - {title: confirmed, contract: 2022-07-01, inputs: {conditions_listed: true}, expect: {status: pass}}
  - title: bulk carrier
    contract: 2022-07-01
    inputs: {ship.ship_type: bulk_carrier}
    expect: {status: not-applicable}
