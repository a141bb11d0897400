id: csr_hatch_cover.scope
also_for: [csr_hatch_coaming]
title: {en: The CSR hatch rules on another ship, ja: CSR-B&T 編の規定の準用}
clause: {C-former: "20.2.1-3"}
printed_in: [2016-rule-34-2]
symbols:
  ship_type: ship.ship_type
applies_to:
  - {if: not under_CSR or ship_type != "bulk_carrier", otherwise: The ship is a bulk carrier under Part CSR-B&T.}
check:
  answer: csr_text_met
  requirement: >-
    The Society takes this hatch by the CSR text for bulk carriers, and it meets all of that text, including what is
    not evaluated here for this ship. Outside CSR, coamings, stays and their stiffeners take a corrosion addition of
    1.5 mm. For a hatch under Part C, use the kinds hatch_cover and hatch_coaming.
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship_type: ore_carrier}
examples:
  - {title: an ore carrier, contract: 2017-03-01, expect: {status: manual, missing: [csr_text_met]}}
  - {title: confirmed, contract: 2017-03-01, inputs: {csr_text_met: true}, expect: {status: pass}}
  - {title: a tanker under CSR, contract: 2017-03-01, inputs: {ship_type: oil_tanker}, expect: {status: manual}}
  - title: a bulk carrier before CSR
    contract: 2015-06-30
    inputs: {ship_type: bulk_carrier}
    expect: {status: manual}
  - title: a bulk carrier under CSR
    contract: 2015-07-01
    inputs: {ship_type: bulk_carrier}
    expect: {status: not-applicable}
