kind: container_stack
loads: [mass]
