amends: rudder.gudgeon_outer_diameter
revisions:
  - {amendment: yard-2025, books: [C], let: {d_a: "1000"}}
