# x runs forward from the stock's centre line, z up from the blade's bottom. The supports stand where the beams of the
# direct calculation have them. Constant lengths and proportions only shape what no input describes.
drawings_of: rudder
drawings:
  side:
    title: {en: Rudder from starboard, ja: 舵の側面図（右舷側）}
    unit: m
    linked:
      - {kind: rudder_horn, symbols: {horn_height: height}}
      - {kind: sole_piece, symbols: {sole_length: length}}
      - {kind: rudder_pintle, where: position == "lower", symbols: {pintle_1: diameter, cone_1: cone_length}}
      - {kind: rudder_pintle, where: position == "upper", symbols: {pintle_2: diameter, cone_2: cone_length}}
      - kind: rudder_bearing
        where: position == "pintle"
        symbols: {d_1: diameter, L_1: bearing_length, sleeve_1: sleeve_thickness, bush_1: bush_thickness}
      - kind: rudder_bearing
        where: position in ("neck", "upper_pintle")
        symbols: {d_2: diameter, L_2: bearing_length, sleeve_2: sleeve_thickness, bush_2: bush_thickness}
      - kind: rudder_bearing
        where: position == "upper"
        symbols: {d_3: diameter, L_3: bearing_length, sleeve_3: sleeve_thickness, bush_3: bush_thickness}
    least: {outline_aft: [blade_outline, x], outline_bottom: [blade_outline, z]}
    greatest: {outline_fore: [blade_outline, x], outline_top: [blade_outline, z]}
    let:
      # 1 where the blade is in two parts.
      parted: ['1 if type in ("A", "D", "E") or supported_by_trunk else 0', 0]
      l_10: [lower_height, mean_height - upper_height if parted == 1 else mean_height]
      top: [outline_top, l_10 + upper_height if parted == 1 else l_10, mean_height]
      bottom: [outline_bottom, 0]
      # Each part is as broad at half its height as its areas say. The edges run straight through those points.
      A_1: upper_area if parted == 1 else 0
      A_1f: upper_area_forward if parted == 1 else 0
      fore_2: (area_forward - A_1f)/l_10
      aft_2: fore_2 - (area - A_1)/l_10
      fore_1: A_1f/(top - l_10) if parted == 1 else fore_2
      aft_1: fore_1 - A_1/(top - l_10) if parted == 1 else aft_2
      aft_foot: aft_2 - (aft_1 - aft_2)*l_10/top
      aft_head: aft_foot + 2*(aft_1 - aft_2)
      fore_foot: fore_2 - (fore_1 - fore_2)*l_10/top
      fore_head: fore_foot + 2*(fore_1 - fore_2)
      mean_fore: area_forward/mean_height
      fore: [outline_fore, 'Max(fore_1, fore_2)', mean_fore]
      aft: [outline_aft, 'Min(aft_foot, aft_head)', (area_forward - area)/mean_height]
      # The three supports, from the bottom up.
      z_1: -bottom_pintle_distance if type in ("A", "B") else l_10
      z_2:
        - l_10 + upper_height if type == "E"
          else l_10 if type == "A" or (type == "C" and parted == 1)
          else top + neck_distance
      z_3: z_2 + bearing_span
      z_low: [z_1, '-0.05*top if type in ("A", "B") else l_10']
      z_horn: l_10 + horn_height
      z_hull:
        - z_horn if type in ("A", "D", "E") else z_2 + trunk_length
        - Max(top + 0.1, z_2 - 0.3)
        - top + 0.3
      z_end: [z_3 + 0.5, z_hull + 1]
      half_1: [L_1/2000, 0.025*top]
      half_2: [L_2/2000, 0.025*top]
      # The top of the coupling. That of type E is kept clear of the upper pintle.
      z_c:
        - Max(top, z_2 + half_2 + 0.1) if type == "E" else l_10 - neck_distance if type == "C" and parted == 1 else top
        - top
      r_1: [(d_1/2 + sleeve_1 + bush_1)/1000, 0.6*d_1/1000]
      r_2: [(d_2/2 + sleeve_2 + bush_2)/1000, 0.6*d_2/1000]
      r_3: [(d_3/2 + sleeve_3 + bush_3)/1000, 0.6*d_3/1000]
      boss_1: [1.5*r_1, 0.04*top]
      boss_2: [1.5*r_2, 0.04*top]
      r_u: stock_upper_diameter/2000
      r_l: stock_lower_diameter/2000
      # The stock keeps its lower diameter to just above the neck bearing.
      z_taper: [z_2 + half_2 if z_2 > z_c else z_c + 0.3, z_c]
      z_slim: [z_taper + 0.6*(z_3 - z_taper), z_taper]
      flange: [(bolt_mean_radius + bolt_diameter/2 + flange_edge_width)/1000, 2*r_l]
      horn_fore: ['Max(fore, fixed_area/(top - l_10), boss_1)', 'Max(fore, boss_1)']
      horn_foot: [l_10 - pintle_above_cutout + 0.05, l_10 + 0.05]
      sole: [shoe_piece_length, sole_length]
      sole_end: [sole, fore + 0.5]
      bow: ['Max(sole_end, horn_fore + 0.5) if type in ("A", "B") else horn_fore + 0.5', fore + 0.5]
    shapes:
      - {box: [[aft, z_hull], [bow, z_end]], style: ground}
      - {line: [[aft, z_hull], [bow, z_hull]]}
      # The blade covers what of the horn lies behind it.
      - if: type in ("A", "D", "E")
        polygon: [[-boss_1, horn_foot], [horn_fore, horn_foot], [horn_fore, top],
          [horn_fore + 0.4*(z_hull - top), z_hull], [-boss_1, z_hull]]
        style: fixed
      - if: type in ("A", "B")
        box: [[-boss_1, z_low - half_1], [sole_end, 'Min(z_low + half_1, -0.02)']]
        style: fixed

      - {polygon: blade_outline}
      - if: not given(blade_outline) and type in ("A", "D", "E")
        polygon: [[aft_foot, 0], [fore_2, 0], [fore_2, l_10], [fore_1, l_10], [fore_1, top], [aft_head, top]]
      - if: not given(blade_outline) and type in ("B", "C")
        polygon: [[aft_foot, 0], [fore_foot, 0], [fore_head, top], [aft_head, top]]
      - if: not given(blade_outline) and not (given(aft_foot) and given(type))
        box: [[aft, 0], [fore, mean_height]]
      - {if: parted == 1, line: [[aft, l_10], [0, l_10]], style: centre}

      # Gudgeons and trunk
      - {if: 'type in ("D", "E")', box: [[-boss_1, z_1 - half_1], [boss_1, z_1 + half_1]], style: fixed}
      - {if: 'type in ("A", "E")', box: [[-boss_2, z_2 - half_2], [boss_2, z_2 + half_2]], style: fixed}
      - {box: [[-trunk_outer_diameter/2000, z_2 - half_2], [trunk_outer_diameter/2000, z_2 + trunk_length]], style: fixed}

      # Bearings: to size, or else a mark.
      - {if: type != "C", box: [[-r_1, z_low - L_1/2000], [r_1, z_low + L_1/2000]], style: bearing}
      - {box: [[-r_2, z_2 - L_2/2000], [r_2, z_2 + L_2/2000]], style: bearing}
      - {box: [[-r_3, z_3 - L_3/2000], [r_3, z_3 + L_3/2000]], style: bearing}

      # Stock, coupling and pintles
      - polygon: [[-r_l, z_c], [r_l, z_c], [r_l, z_taper], [r_u, z_slim], [r_u, z_end], [-r_u, z_end], [-r_u, z_slim],
          [-r_l, z_taper]]
        style: solid
      - {if: not given(r_u), box: [[-r_l, z_c], [r_l, z_taper + 0.3]], style: solid}
      - {if: not given(r_l), box: [[-r_u, z_slim], [r_u, z_end]], style: solid}
      - if: coupling == "flange_horizontal"
        box: [[-flange, z_c - flange_thickness/1000], [flange, z_c + flange_thickness/1000]]
        style: solid
      - {if: coupling == "flange_vertical", box: [[-flange, z_c - flange], [flange, z_c + flange]], style: solid}
      - {box: [[-gudgeon_outer_diameter/2000, z_c - cone_length/1000], [gudgeon_outer_diameter/2000, z_c]], style: thin}
      - polygon: [[-cone_large_diameter/2000, z_c], [cone_large_diameter/2000, z_c],
          [cone_small_diameter/2000, z_c - cone_length/1000], [-cone_small_diameter/2000, z_c - cone_length/1000]]
        style: solid
      - if: type in ("A", "B")
        box: [[-pintle_1/2000, z_low - half_1], [pintle_1/2000, cone_1/1000 if given(cone_1) else 0]]
        style: solid
      - if: type in ("D", "E")
        box: [[-pintle_1/2000, z_1 - half_1 - (cone_1/1000 if given(cone_1) else 0)], [pintle_1/2000, z_1 + half_1]]
        style: solid
      - if: type in ("A", "E")
        box: [[-pintle_2/2000, z_2 - half_2 - (cone_2/1000 if given(cone_2) else 0)], [pintle_2/2000, z_2 + half_2]]
        style: solid
      - {line: [[0, bottom - 0.2], [0, z_end + 0.2]], style: centre}
      - {if: type != "C" and not (given(r_1) and given(L_1)), mark: [0, z_low], style: bearing}
      - {if: not (given(r_2) and given(L_2)), mark: [0, z_2], style: bearing}
      - {if: not (given(r_3) and given(L_3)), mark: [0, z_3], style: bearing}

      # A stated figure is drawn at its own length, so one that does not fit the blade stands out.
      - {if: parted == 1 or given(lower_height), dimension: [[aft, 0], [aft, l_10]], text: l_10}
      - {if: parted == 1 and type != "A", dimension: [[aft, l_10], [aft, l_10 + upper_height]], text: l_20}
      - {if: type == "A", dimension: [[aft, l_10], [aft, l_10 + upper_height]], text: l_30}
      - {dimension: [[aft, 0], [aft, mean_height]], text: h}
      - {if: not given(mean_height), dimension: [[aft, bottom], [aft, outline_top]]}
      - {dimension: [[0, z_2], [0, z_3]], text: {en: span, ja: 支持間隔}}
      - {if: 'type in ("A", "B")', dimension: [[0, z_1], [0, 0]], text: l_20}
      - {if: 'type in ("B", "C", "D")', dimension: [[0, z_2 - neck_distance], [0, z_2]], text: l_30}
      - {if: 'type in ("A", "D", "E")', dimension: [[0, l_10], [0, z_horn]], text: {en: horn d, ja: ホーン d}}
      - {dimension: [[0, z_2], [0, z_2 + trunk_length]], text: {en: trunk, ja: トランク}}
      - {dimension: [[0, z_2 - centroid_distance], [0, z_2]], text: h_c}
      - {dimension: [[outline_aft, bottom], [0, bottom]]}
      - {dimension: [[0, bottom], [outline_fore, bottom]]}
      - {if: 'type in ("A", "B")', dimension: [[0, z_low], [sole, z_low]], text: l_50}
      - if: type in ("B", "C") and not given(blade_outline)
        dimension: [[mean_fore - mean_breadth, top/2], [mean_fore, top/2]]
        text: b
      - if: parted == 1 and not given(blade_outline)
        dimension: [[fore_2 - lower_breadth, l_10/2], [fore_2, l_10/2]]
        text: b_2
      - if: parted == 1 and not given(blade_outline)
        dimension: [[fore_1 - upper_breadth, (l_10 + top)/2], [fore_1, (l_10 + top)/2]]
        text: b_1

      - {label: [r_u, z_end - 0.1], text: {en: stock Ø, ja: 舵頭材 Ø}, figures: stock_upper_diameter, unit: mm}
      - {label: [r_l, z_taper + 0.1], text: {en: stock Ø, ja: 舵頭材 Ø}, figures: stock_lower_diameter, unit: mm}
      - {label: [r_3, z_3], text: {en: bearing Ø, ja: ベアリング Ø}, figures: [d_3, L_3], unit: mm}
      - {label: [r_2, z_2], text: {en: bearing Ø, ja: ベアリング Ø}, figures: [d_2, L_2], unit: mm}
      - {if: type != "C", label: [r_1, z_low], text: {en: bearing Ø, ja: ベアリング Ø}, figures: [d_1, L_1], unit: mm}
      - if: type != "C"
        label: [0, 'z_low + half_1 + 0.1 if type in ("A", "B") else z_low - half_1 - 0.1']
        text: {en: pintle Ø, ja: ピントル Ø}
        figures: pintle_1
        unit: mm
      - {label: [0, z_2 - half_2 - 0.1], text: {en: pintle Ø, ja: ピントル Ø}, figures: pintle_2, unit: mm}
      - {label: [flange, z_c], text: {en: flange t, ja: フランジ t}, figures: flange_thickness, unit: mm}
      - label: [0, z_c - cone_length/2000]
        text: {en: cone Ø, ja: コーン Ø}
        figures: [cone_large_diameter, cone_length]
        unit: mm
      - label: [trunk_outer_diameter/2000, z_2 + 0.7*trunk_length]
        text: {en: trunk Ø, ja: トランク Ø}
        figures: trunk_outer_diameter
        unit: mm
      - {label: [aft/2, 0.3*top], text: A =, figures: area, unit: m²}
      - {label: [fore/2, 0.2*top], text: A_f =, figures: area_forward, unit: m²}
    notes:
      - if: not given(blade_outline)
        text:
          en: The blade's shape is schematic, made from its areas and heights; state blade_outline for the true one.
          ja: 舵板の形状は面積と高さから描いた模式図です。実形状は blade_outline で指定します。
      - text:
          en: Hull, horn, sole piece, gudgeons and the stock's taper are only sketched.
          ja: 船体、ホーン、シューピース、ガジョン及び舵頭材のテーパは略図です。
