kind: corrugated_bulkhead
scantlings: {addition_upper: 0.5, addition_lower: 0.5}
