id: rudder_horn.stiffness_known
title: {en: Whether the horn's stiffness can be worked out, ja: ラダーホーンの剛性を算出できるか}
alias: true
origin: hullrules
books: [C, CS, inland]
let: {k: 1, K: 1}
values:
  rudder_horn.spring_known: {symbol: k}
  rudder_horn.compliances_known: {symbol: K}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: a stiffness that lacks an input asks for it
    contract: 2020-01-01
    expect: {values: {rudder_horn.spring_known: 1, rudder_horn.compliances_known: 1}}
