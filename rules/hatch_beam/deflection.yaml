id: hatch_beam.deflection
title: {en: Deflection of a hatch beam, ja: 倉口梁の撓み制限}
clause: {C-former: "20.2.5-1(4)"}
printed_in: [2016-rule-34-2]
symbols:
  l: span in m
check: {actual: deflection, at_most: 0.0044*l*10**3, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {l: 7.5}
examples:
  - {title: at the limit, contract: 2016-07-01, inputs: {deflection: 33}, expect: {status: pass, limit: 33, actual: 33}}
  - {title: too soft, contract: 2016-06-30, inputs: {deflection: 34}, expect: {status: fail, limit: 33, actual: 34}}
