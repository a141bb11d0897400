kind: ship
loads: [speed, astern_speed]
