id: machinery_opening.closures
title: {en: Closures of a machinery space ventilation opening, ja: 機関室の通風口の蓋及び閉鎖装置}
clause: {C-former: "C20.3.5"}
check:
  holds: separate_closure and not weathertight_cover
  requirement: It has the means of closing of 20.3.5-3, and no weathertight steel cover.
printed_in: [2016-guidance-34-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {separate_closure: true, weathertight_cover: false}
examples:
  - {title: as asked, contract: 2014-04-01, expect: {status: pass}}
  - {title: with a cover, contract: 2014-04-01, inputs: {weathertight_cover: true}, expect: {status: fail}}
  - {title: with no closure, contract: 2014-04-01, inputs: {separate_closure: false}, expect: {status: fail}}
