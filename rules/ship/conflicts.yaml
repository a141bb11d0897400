kind: ship
conflicts:
  - if: draught - scantling_draught > rounding(draught) + rounding(scantling_draught)
    reason: The design load draught is deeper than the scantling draught.
  - if: ballast_draught - draught > rounding(ballast_draught) + rounding(draught)
    reason: The ballast draught is deeper than the design load draught.
  - {if: draught > depth, reason: The design load draught is more than the ship's depth.}
  - {if: scantling_draught > depth, reason: The scantling draught is more than the ship's depth.}
  - {if: draught > breadth, reason: The design load draught is more than the ship's breadth.}
  - {if: breadth > length, reason: The ship is broader than it is long.}
  # The three lengths measure one waterline in ways that are not held, so none can be computed from another.
  - if: Abs(waterline_length - length) > 0.15*length
    reason: The length on the waterline is more than 15 % away from the rule length.
  - if: Abs(freeboard_length - length) > 0.15*length
    reason: The freeboard length is more than 15 % away from the rule length.
