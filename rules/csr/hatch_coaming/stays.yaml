id: csr_hatch_coaming.stays
title: {en: Stays of a hatch coaming, ja: ハッチコーミングステイ}
clause: {CSR: Pt 2 Ch 1 Sec 5 6.3.3}
borrowed_by: [C, CS]
printed_in: [2022-csr-30-2]
check:
  answer: stays_confirmed
  requirement: >-
    A stay whose flange is welded to the deck, or sniped and bracketed, has at the deck the net section modulus and
    thickness that the clause asks. Any other stay is within its stress limits by a grillage or finite element analysis.
note: The held text omits the formulas and the stress limits.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: not answered, contract: 2022-07-01, expect: {status: manual, missing: [stays_confirmed]}}
  - {title: confirmed, contract: 2022-06-30, inputs: {stays_confirmed: true}, expect: {status: pass}}
  - {title: not met, contract: 2022-07-01, inputs: {stays_confirmed: false}, expect: {status: fail}}
