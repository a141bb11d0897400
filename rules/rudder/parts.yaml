kind: rudder
inputs:
  horn_left_out:
    description: {en: The horn is left out of this file on purpose, ja: ラダーホーンを意図して記載しない}
    type: boolean
  sole_piece_left_out:
    description: {en: The sole piece is left out of this file on purpose, ja: シューピースを意図して記載しない}
    type: boolean
  pintles_left_out:
    description: {en: Pintles are left out of this file on purpose, ja: ピントルを意図して記載しない}
    type: boolean
  bearings_left_out:
    description: {en: Bearings are left out of this file on purpose, ja: ベアリングを意図して記載しない}
    type: boolean
needs:
  - {kind: rudder_horn, if: 'type in ("A", "D", "E")', what: horn, left_out: horn_left_out}
  - {kind: sole_piece, if: 'type in ("A", "B")', what: sole piece, left_out: sole_piece_left_out}
  - kind: rudder_pintle
    if: type != "C"
    where: position == "lower"
    what: lower pintle
    left_out: pintles_left_out
  - kind: rudder_pintle
    if: type in ("A", "E")
    where: position == "upper"
    what: upper pintle
    left_out: pintles_left_out
  - {kind: rudder_pintle, if: many_pintles, count: 3, what: third pintle, left_out: pintles_left_out}
  - kind: rudder_bearing
    if: type != "C"
    where: position == "pintle"
    what: lower pintle's bearing
    left_out: bearings_left_out
  - kind: rudder_bearing
    if: type in ("A", "E")
    where: position == "upper_pintle"
    what: upper pintle's bearing
    left_out: bearings_left_out
  - kind: rudder_bearing
    if: many_pintles
    where: position in ("pintle", "upper_pintle")
    count: 3
    what: third pintle's bearing
    left_out: bearings_left_out
  - kind: rudder_bearing
    if: type in ("B", "C", "D")
    where: position == "neck"
    what: neck bearing
    left_out: bearings_left_out
  - {kind: rudder_bearing, where: position == "upper", what: upper bearing, left_out: bearings_left_out}
