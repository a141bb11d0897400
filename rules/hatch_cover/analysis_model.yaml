id: hatch_cover.analysis_model
title: {en: Model and loads of the strength calculation, ja: 構造モデル及び荷重}
clause: {C-former: "20.2.5-5"}
printed_in: [2016-rule-34-2]
check:
  answer: analysis_confirmed
  requirement: >-
    The model has net scantlings and every member that carries load. The stresses given cover partial loading, loads
    from the hull's deformation, the lower plate, and stiffeners under girder bending and lateral load together. At
    unsymmetrical face plates they come from a fine mesh, or are the greater of an element's centre and edge.
    Stiffeners counted in a girder's section are continuous, and those of a load-carrying lower plate meet
    20.2.5-3(3) to (9).
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {analysis_confirmed: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {analysis_confirmed: false}, expect: {status: fail}}
