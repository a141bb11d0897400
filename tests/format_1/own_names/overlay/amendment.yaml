amendment: csr-2023
title: A yard's own note of a later text
books: [C]
in_force: 2023-07-01
binds: contract_date
