kind: ship
title: {en: Ship, ja: 船舶}
inputs:
  ship_type:
    description: {en: Type of ship, ja: 船種}
    choices: [general_cargo, bulk_carrier, oil_tanker, container_ship, car_carrier, ore_carrier, chemical_tanker,
              gas_carrier, ro_ro, passenger_ship, fishing_vessel, tug, pusher, other]
  service:
    description: {en: Seagoing or on inland waterways, ja: 航行区域}
    choices: [seagoing, inland]
    default: seagoing
    default_means: the ship is taken to be seagoing
  flag: {description: {en: "Flag state, as its two-letter ISO code (JP for Japan)", ja: 船籍国}, type: text, informative: true}
  former_part_c:
    description: {en: The ship stays with Part C as it was before the rewrite, ja: 旧 C 編適用船}
    type: boolean
    default: false
    default_means: a later ship is taken to follow the rewritten Part C
  length: {description: {en: Rule length L, ja: 船の長さ}, unit: m, above: 0, at_most: 600}
  freeboard_length:
    description: {en: Freeboard length L_f, ja: 乾玄用長さ}
    unit: m
    above: 0
    at_most: 600
    at_best: length
  freeboard_type: {description: {en: Type of freeboard, ja: 乾玄の型}, choices: [A, B, B-60, B-100], at_best: '"B"'}
  breadth: {description: {en: Moulded breadth B, ja: 船の幅}, unit: m, above: 0, at_most: 150}
  depth: {description: {en: Moulded depth D, ja: 船の深さ}, unit: m, above: 0, at_most: 60, informative: true}
  draught: {description: {en: Design load draught d, ja: 計画最大満載喫水}, unit: m, above: 0, at_most: 40}
  scantling_draught: {description: {en: Scantling draught T_SC, ja: 構造用喫水}, unit: m, above: 0, at_most: 40}
  waterline_length:
    description: {en: Overall length on the design load waterline, ja: 計画最大満載喫水線上の全長}
    unit: m
    above: 0
    at_most: 600
    tried: [length, length/0.97]
  block_coefficient: {description: {en: Block coefficient C_b, ja: 方形係数}, above: 0, at_most: 1}
  speed: {description: {en: Ship speed V, ja: 船の速力}, unit: kn, above: 0, at_most: 70, at_best: 0}
  astern_speed:
    description: {en: "Greatest designed astern speed, if above half the ahead speed", ja: 計画最大後進速力}
    unit: kn
    at_least: 0
    at_most: 70
    default: 0
    default_means: half the ahead speed is taken
