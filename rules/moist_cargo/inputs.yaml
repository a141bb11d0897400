kind: moist_cargo
title: {en: Moist cargo, ja: 含水貨物}
inputs:
  cargo: {description: {en: Nickel ore or another cargo, ja: ニッケル鉱又はそれ以外の貨物}, choices: [nickel_ore, other]}
  moisture_content: {description: {en: Greatest moisture content with which it is carried, ja: 含有水分値}, unit: "%", at_least: 0, at_most: 100}
  transportable_moisture_limit: {description: {en: Its transportable moisture limit, ja: 運送許容水分値}, unit: "%", above: 0, at_most: 100}
  nickel_ore_guidelines_met:
    description: {en: The hull structure meets the Society's guidelines for carrying nickel ore, ja: 船体構造がニッケル鉱運送に関するガイドラインの要件を満たす}
    type: boolean
  assessment_accepted:
    description: {en: The hull structure is assessed for this cargo by a method that the Society accepts, ja: 本会が適当と認める手法で船体構造を評価している}
    type: boolean
