kind: ladder
scantlings: {stringer_distance: 5, overlap: 10, platform_gap: 5, handrail_height: 10}
