kind: csr_hatch_cover
also_for: [csr_hatch_coaming]
inputs:
  csr_text_met:
    description:
      en: On a ship that is no bulk carrier under CSR, the Society takes this hatch by Pt 2 Ch 1 Sec 5, and it meets all
        of that section
      ja: CSR-B&T 編の規定を準用する倉口の適合
    type: boolean
