kind: sole_piece
title: {en: Sole piece, ja: シューピース}
inputs:
  length: {description: {en: Length, ja: 長さ}, unit: mm}
  bearing_force: {description: {en: Force, ja: 力}, unit: kN}
  section_modulus_z: {description: {en: Section modulus, ja: 断面係数}, unit: cm3}
