kind: stiffener
title: {en: Stiffener (CSR), ja: 防撓材（CSR）}
inputs:
  profile:
    description:
      en: "Cross-section. l2: the flange also stands out a little behind the web; l3: the web stands out beyond the
        flange; u_type: a closed trough under a hatch cover"
      ja: 防撓材の形状
    choices: [angle, tee, l2, l3, bulb, flat_bar, u_type]
  web_height:
    description:
      en: Net web depth h_w; the whole height of a bulb; of a U-type, the breadth of one web along its slope
      ja: ウェブ深さ
    unit: mm
    above: 0
    at_most: 3000
  flange_breadth:
    description:
      en: Whole net flange breadth b_f; of a bulb, that of the equivalent angle of Pt 1 Ch 3 Sec 7 1.4.1
      ja: フランジの全幅
    unit: mm
    above: 0
    at_most: 1500
