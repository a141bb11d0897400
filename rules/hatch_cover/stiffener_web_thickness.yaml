id: hatch_cover.stiffener_web_thickness
title: {en: Least web thickness of hatch cover stiffeners, ja: 二次防撓材ウェブのネット板厚}
clause: {C-former: "20.2.5-3(8)"}
symbols:
  t: stiffener_web_thickness in mm
  t_c: hatch_cover.internal_corrosion_addition in mm
applies_to:
  - {if: stiffener_profile != "u_beam", otherwise: U-beams are exempt.}
let:
  t_net: t - t_c
  t_min: 4
check: {actual: t_net, at_least: t_min, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    valid_for:
      - if: t_net >= t_min
        otherwise: The source does not show whether the text before 2016 asked this.
        answer: [verified]
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: From this text on the requirement is certain; it may be new with it.
    valid_for: []
example_inputs: {stiffener_profile: angle, t: 6, t_c: 2}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 4, actual: 4}}
  - {title: too thin, contract: 2016-07-01, inputs: {t: 5.5}, expect: {status: fail, limit: 4, actual: 3.5}}
  - {title: at the limit before 2016, contract: 2016-06-30, expect: {status: pass, limit: 4, actual: 4}}
  - {title: too thin before 2016, contract: 2016-06-30, inputs: {t: 5.5}, expect: {status: manual}}
  - {title: U-beam, contract: 2016-07-01, inputs: {stiffener_profile: u_beam}, expect: {status: not-applicable}}
