id: rudder.least_force
title: {en: Rudder force, ja: 舵力}
alias: true
origin: hullrules
books: [C, CS]
symbols: {F: rudder.force in N}
cases: {ahead: {}, astern: {}}
value: {symbol: F, unit: N}
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: the force itself, contract: 2020-01-01, inputs: {F: 500000}, expect: {value: 500000}}
