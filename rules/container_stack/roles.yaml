kind: container_stack
# The accepted foot loads have no safe side: they are least values for the cover, and greatest ones for the lashing.
loads: [mass]
