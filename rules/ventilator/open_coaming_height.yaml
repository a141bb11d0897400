id: ventilator.open_coaming_height
title: {en: Coaming height for a ventilator without a closing appliance, ja: 閉鎖装置を設けない通風筒の縁材の高さ}
clause: {C-former: "23.6.5-2"}
applies_to:
  - {if: position != "other", otherwise: The ventilator is in neither position I nor position II.}
value: {symbol: h, unit: m}
revisions:
  - effective: {before: 2016-06-30}
    applies: true
    let: {h: 4.5 if position == "1" or forward_superstructure_deck else 2.3}
  - amendment: 2016-rule-34-1
    effective: {from: 2016-06-30}
    applies: true
    change: The height goes by position I or II of 20.1.2, no longer by a list of decks.
    let: {h: 4.5 if position == "1" else 2.3}
example_inputs: {forward_superstructure_deck: false}
examples:
  - {title: position I before, contract: 2014-04-01, as_of: 2016-06-29, inputs: {position: 1}, expect: {value: 4.5}}
  - {title: position II before, contract: 2014-04-01, as_of: 2016-06-29, inputs: {position: 2}, expect: {value: 2.3}}
  - title: a high deck forward before
    contract: 2014-04-01
    as_of: 2016-06-29
    inputs: {position: 2, forward_superstructure_deck: true}
    expect: {value: 4.5}
  - {title: position I after, contract: 2014-04-01, as_of: 2016-06-30, inputs: {position: 1}, expect: {value: 4.5}}
  - title: a high deck forward after
    contract: 2014-04-01
    as_of: 2016-06-30
    inputs: {position: 2, forward_superstructure_deck: true}
    expect: {value: 2.3}
  - {title: neither position, contract: 2014-04-01, inputs: {position: other}, expect: {value: none}}
