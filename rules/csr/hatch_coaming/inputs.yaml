kind: csr_hatch_coaming
title: {en: Hatch coaming of a bulk carrier (CSR), ja: ばら積貨物船のハッチコーミング（CSR）}
inputs:
  stays_confirmed:
    description:
      en: The stays meet Pt 2 Ch 1 Sec 5 6.3.3, whose formulas are not held
      ja: ハッチコーミングステイの要件への適合
    type: boolean
  scantlings_confirmed:
    description:
      en: The coaming meets the rest of Pt 2 Ch 1 Sec 5 6 (not held)
      ja: ハッチコーミングのその他の要件への適合
    type: boolean
