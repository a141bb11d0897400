choice_names:
  rudder.gudgeon_wall_reading: {keyed_cones: [キー付きのみ], all_cones: [すべてのコーン]}
  rudder.hard_over_reading: {with_increase: [増径を含む], without_increase: [増径を含まない]}
