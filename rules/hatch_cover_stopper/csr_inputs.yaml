kind: hatch_cover_stopper
also_for: [hatch_cover_support, hatch_cover_securing_device, hatch_beam, container_stack]
inputs:
  csr_requirements_met:
    description:
      en: On a bulk carrier under Part CSR-B&T, this part meets that book
      ja: CSR-B&T 編適用のばら積貨物船における同編の規定への適合
    type: boolean
