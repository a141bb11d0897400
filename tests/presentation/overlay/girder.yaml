kind: girder
title: {en: Girder <i>, ja: 桁}
inputs:
  span: {description: {en: Span l_s <img src=x>, ja: 支点間距離}, unit: m, above: 0}
  load: {description: Uniform load, unit: kN/m}
  top: {description: Upper level, unit: m}
  bottom: {description: Lower level, unit: m}
  required: {description: Thickness asked for, unit: mm, above: 0}
  thickness: {description: Thickness, unit: mm}
  capacity: {description: Moment capacity, unit: N*m}
