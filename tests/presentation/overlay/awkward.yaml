# Formulas that careless rounding or bracketing would print wrongly.
id: girder.awkward
title: Awkward arithmetic
clause: {C-former: "9.2"}
printed_in: [2016-rule-34-2]
let:
  u: top/3
  v: bottom/3
  cancels: (u - v)*1000
  steps: floor(u) + ceiling(v)
  negative: -u
  signs: negative**2 - (v - negative) - -v*negative + Abs(negative)/(u/v)/(u*v)
  tiny: u/10**12
  powers: (tiny**2)**(1/4) + 2**(v/u/2) + (u/v)**2 + log(u)*sin(v) + sqrt(u)**3
  wide: >-
    sqrt((u*v*u + v*u*v + u*u*u + v*v*v + u*v*v + v*u*u + u*v + v*v)/(u*v + v*u + u*u + v*v + u*u*v + v*v*u + u*v*u*v)
    + u*v*u + v*u*v + u*u*u)*u
  total: cancels + steps + signs + powers + wide
check: {actual: total, above: u - v, unit: ""}
revisions: [{effective: {}, applies: true}]
