kind: ship
# The margins leave room for rounding, and for the ways in which the three lengths are measured.
conflicts:
  - if: draught > scantling_draught + 0.05
    reason: The design load draught is deeper than the scantling draught.
  - {if: ballast_draught > draught + 0.05, reason: The ballast draught is deeper than the design load draught.}
  - {if: draught > depth, reason: The design load draught is more than the ship's depth.}
  - {if: scantling_draught > depth, reason: The scantling draught is more than the ship's depth.}
  - {if: draught > breadth, reason: The design load draught is more than the ship's breadth.}
  - {if: breadth > length, reason: The ship is broader than it is long.}
  - if: Abs(waterline_length - length) > 0.15*length
    reason: The length on the waterline is more than 15 % away from the rule length.
  - if: Abs(freeboard_length - length) > 0.15*length
    reason: The freeboard length is more than 15 % away from the rule length.
  - {if: astern_speed > 1.5*speed, reason: The ship is said to go much faster astern than ahead.}
