kind: container_section
title: {en: Cross section of a container ship, ja: コンテナ運搬船の船体横断面}
part_of: container_hull
inputs:
  x:
    description:
      en: Distance from the aft end of L, of a section between the collision bulkhead and the engine room
      ja: L の後端から断面（船首隔壁と機関室前端隔壁の間）までの距離
    unit: m
    at_least: 0
    at_most: 600
  vertical_modulus:
    description: {en: Section modulus Z_V at the strength deck for vertical bending, ja: 強力甲板における垂直曲げの断面係数}
    unit: cm3
    at_least: 10000
    at_most: 1000000000
  horizontal_modulus:
    description: {en: Section modulus Z_H at the hatch side for horizontal bending, ja: 倉口側部における水平曲げの断面係数}
    unit: cm3
    at_least: 10000
    at_most: 1000000000
  material_factor:
    description: {en: "Steel factor K of the section: 1 for mild steel, else from Part C 1.1.7-2(1)", ja: 材料係数（軟鋼は 1、高張力鋼は規則 C 編 1.1.7-2.(1)）}
    at_least: 0.4
    at_most: 1
  cargo_warping_stress:
    description: {en: "Warping stress from unevenly stowed cargo; 0 if there is none", ja: 貨物の偏積によるそり応力（ない場合は 0）}
    unit: N/mm2
    at_least: 0
    at_most: 1000
  still_water_hogging:
    description: {en: Magnitude of the still water bending moment M_S in hogging, ja: ホギングの静水中垂直曲げモーメントの大きさ}
    unit: kN*m
    at_least: 0
    at_most: 50000000
  still_water_sagging:
    description: {en: Magnitude of the still water bending moment M_S in sagging, ja: サギングの静水中垂直曲げモーメントの大きさ}
    unit: kN*m
    at_least: 0
    at_most: 50000000
  wave_hogging:
    description: {en: "Magnitude of the wave bending moment M_W in hogging, from Part C 32.2.3-8", ja: 規則 C 編 32.2.3-8. のホギングの波浪中垂直曲げモーメントの大きさ}
    unit: kN*m
    at_least: 0
    at_most: 50000000
  wave_sagging:
    description: {en: "Magnitude of the wave bending moment M_W in sagging, from Part C 32.2.3-8", ja: 規則 C 編 32.2.3-8. のサギングの波浪中垂直曲げモーメントの大きさ}
    unit: kN*m
    at_least: 0
    at_most: 50000000
  former_wave_hogging:
    description: {en: "Magnitude of M_W(+) from Part C 15.2.1-1, for the text before 2016-07-01", ja: 規則 C 編 15.2.1-1. の M_W(+) の大きさ（2016 年改正前）}
    unit: kN*m
    at_least: 0
    at_most: 50000000
  former_wave_sagging:
    description: {en: "Magnitude of M_W(-) from Part C 15.2.1-1, for the text before 2016-07-01", ja: 規則 C 編 15.2.1-1. の M_W(-) の大きさ（2016 年改正前）}
    unit: kN*m
    at_least: 0
    at_most: 50000000
conflicts:
  - {if: material_factor < 0.61, reason: No hull steel has so low a factor K.}
  # Amidships a wave moment is of the order of L²B in kN*m, and it falls to nothing at the ends.
  - if: wave_hogging < 0.3*length**2*breadth*Min(1, 2.5*x/length, 2.5*(1 - x/length))**2
    reason: The hogging wave moment is far too small for a ship of this size. It is in kN*m.
    between: [wave_hogging]
  - if: wave_sagging < 0.3*length**2*breadth*Min(1, 2.5*x/length, 2.5*(1 - x/length))**2
    reason: The sagging wave moment is far too small for a ship of this size. It is in kN*m.
    between: [wave_sagging]
  - if: former_wave_hogging < 0.3*length**2*breadth*Min(1, 2.5*x/length, 2.5*(1 - x/length))**2
    reason: The former hogging wave moment is far too small for a ship of this size. It is in kN*m.
    between: [former_wave_hogging]
  - if: former_wave_sagging < 0.3*length**2*breadth*Min(1, 2.5*x/length, 2.5*(1 - x/length))**2
    reason: The former sagging wave moment is far too small for a ship of this size. It is in kN*m.
    between: [former_wave_sagging]
