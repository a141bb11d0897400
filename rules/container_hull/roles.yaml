kind: container_hull
loads: [warping_stress]
