# Descriptions that released files may use as titles.
former_titles:
  rudder.type:
    - "舵の型"
  container_stack.accepted_high_side_load:
    - "Foot load A_Z that the Society has accepted in place of the formula"
  buckling_panel.half_waves:
    - "Number n of half waves across the stiffeners, the one that gives the least multiplier; see the omitted part of Pt 1 Ch 8 Sec 5 2.1.2"
  buckling_panel.stiffener_bending_stress:
    - "Bending stress σ_b for stiffener-induced failure at γ = 1/η_all, from the omitted part of Pt 1 Ch 8 Sec 5 2.3.4"
  buckling_panel.plate_bending_stress:
    - "Bending stress σ_b for plate-induced failure at γ = 1/η_all, from the omitted part of Pt 1 Ch 8 Sec 5 2.3.4"
  buckling_panel.torsional_half_waves:
    - "Number m_tor of half waves in torsion, from the omitted part of Pt 1 Ch 8 Sec 5 2.3.4"
  container_hull.low_warping_accepted:
    - "The Society has accepted a warping stress under half the formula's for this ordinary section"
    - "算式による値の半分未満のそり応力の本会による承認"
  csr_hatch_cover.yield_stress:
    - "Specified minimum yield stress R_eH"
  hatch_cover_girder.calculated_breadth:
    - "Effective breadth from a separate calculation, in place of Table C20.5"
  hatch_cover_stopper.edge_above_wall:
    - "Height of the middle of that edge above the middle of the wall named; it sets the least edge_wave_pressure"
  container_stack.low_loads_accepted:
    - "The Society has accepted loads under half the formula's for this stack, although it stands free"
    - "算式による値の半分未満の支持力の本会による承認"
  hatch_cover_stopper.edge_wave_pressure:
    - "Horizontal wave load on that edge; if absent, that of the linked coaming wall"
  ladder.under_access_rules:
    - "Part C 35.2.3 covers these ladders. If absent, it is taken to on oil tankers, bulk carriers and ore carriers"
    - "規則 C 編 35.2.3 の適用を受ける（省略時は油タンカー、ばら積貨物船及び鉱石運搬船で適用）"
  rudder.hydraulic_cone_has_key:
    - "A hydraulic cone also has a key, which carries half the torque"
    - "A key carries half the torque of a hydraulic cone; only the text before 2016 provides for it"
  rudder.blade_form:
    - "Ordinary streamlined double-plate blade, steering nozzle, or another special form"
  rudder_horn.mean_outline:
    - "The mean section's outer corners, each with the thickness of the wall to the next, in mm"
    - "平均断面の外形と板厚"
  rudder_horn.outline:
    - "The section's outer corners, each with the thickness of the wall to the next, in mm"
    - "断面の外形と板厚"
  rudder_horn_section.outline:
    - "The section's outer corners, each with the thickness of the wall to the next, in mm"
    - "断面の外形と板厚"
  rudder_pintle.gudgeon_yield:
    - "Specified yield stress of that housing; used only by the 2016 text"
  vehicle_deck.former_hull_girder_factor:
    - "Factor f_D of Guidance C10.9.1-1 as it stood before 2013-05-15; if absent, hull_girder_factor is taken"
    - "2013 年 5 月 15 日前の検査要領 C10.9.1-1. による係数 f_D（省略時は f_DH を用いる）"
  ventilator.ordinary_coaming_height:
    - "Least coaming height of Part C 23.6.1 for this place"
    - "規則 C 編 23.6.1 による縁材の高さ"
