id: girder.moment
title: Moment in a girder on two supports
clause: {C-former: "9.1"}
printed_in: [2016-rule-34-2]
let:
  reactions: beam_reactions([span], [1], [load], [0, span], [1, 1], [0, 0, 0, 0])
  M: 1000*beam_peak_moment([span], [load], [0, span], reactions, 0, span)
value: {symbol: M, unit: N*m}
check: {actual: M, at_most: capacity, unit: N*m}
revisions: [{effective: {}, applies: true}]
