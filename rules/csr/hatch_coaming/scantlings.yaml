id: csr_hatch_coaming.scantlings
title: {en: Other requirements for a hatch coaming, ja: ハッチコーミングのその他の要件}
clause: {CSR: Pt 2 Ch 1 Sec 5 6}
borrowed_by: [C, CS]
printed_in: [2022-csr-30-2]
check:
  answer: scantlings_confirmed
  requirement: The coaming meets the rest of this article, of which only the clause on stays is held.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: not answered, contract: 2022-07-01, expect: {status: manual, missing: [scantlings_confirmed]}}
  - {title: confirmed, contract: 2022-06-30, inputs: {scantlings_confirmed: true}, expect: {status: pass}}
