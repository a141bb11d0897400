kind: stern_frame
title: {en: Stern frame, ja: 船尾材}
inputs:
  floor_thickness:
    description: {en: "Thickness of the transom floor to which the stern frame is joined", ja: 船尾肋板の厚さ}
    unit: mm
    above: 0
    at_most: 300
  floor_connection_confirmed:
    description: {en: "The propeller post runs well up and is firmly joined to the transom floor", ja: 船尾肋板との固着の確認}
    type: boolean
  unheld_clauses_met:
    description: {en: "The stern frame meets the clauses before 2.2.5, which are not held", ja: 収録されていない船尾材の規定への適合}
    type: boolean
