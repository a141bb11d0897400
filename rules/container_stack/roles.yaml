kind: container_stack
loads: [mass, accepted_high_side_load, accepted_low_side_load, accepted_transverse_load]
