amendment: yard-2025
title: A yard's own margin
books: [C]
in_force: 2025-01-01
binds: contract_date
