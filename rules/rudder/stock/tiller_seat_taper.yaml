id: rudder.tiller_seat_taper
title: {en: Taper of the stock at the tiller, ja: チラー取付け部のテーパ}
clause: {C-former: "C3.5.1-1"}
printed_in: [2016-guidance-34-3]
applies_to:
  - {if: given(tiller_seat_taper) or tiller_seat_tapered, otherwise: The tiller's seat is not tapered.}
check: {actual: tiller_seat_taper, at_most: 1/12.5}
note: The Guidance gives the limit as approximate.
revisions:
  - {effective: {}, applies: true}
example_inputs: {tiller_seat_tapered: true}
examples:
  - title: at the limit
    contract: 2020-01-01
    inputs: {tiller_seat_taper: "1:12.5"}
    expect: {status: pass, limit: 0.08}
  - {title: too steep, contract: 2020-01-01, inputs: {tiller_seat_taper: "1:12"}, expect: {status: fail}}
  - {title: a parallel seat, contract: 2020-01-01, inputs: {tiller_seat_tapered: ~}, expect: {status: not-applicable}}
  - title: a stated taper is compared
    contract: 2020-01-01
    inputs: {tiller_seat_tapered: ~, tiller_seat_taper: "1:5"}
    expect: {status: fail}
  - {title: tapered by how much, contract: 2020-01-01, expect: {status: missing, missing: [tiller_seat_taper]}}
