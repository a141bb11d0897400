kind: rudder
also_for: [rudder_bearing, rudder_pintle]
symbols:
  ship_length: ship.length in m
  short_ship_covered: ship.short_ship_rudder_covered
applies_to:
  # Written as a branch, so that longer ships do not come to rest on the date of Rev.7.
  - if: (short_ship_covered if book == "CS" and ship_length < 24 else 1) == 1
    otherwise: Chapter 3 of Part CS is for ships of 24 m and over (3.1.1-2; its L_1 is taken as the ship's length).
# The trunk and the gudgeon are in chapter 2.
except_for: [rudder.short_ship_strength, rudder.trunk_*, rudder_bearing.gudgeon_*]
