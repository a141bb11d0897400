amendment: 2022-csr-30-1
title: {en: "Flange breadth; anchoring and mooring sections repealed", ja: フランジの幅、揚錨及び係留設備の規定の削除}
document: Rule No.30 of 2022-06-30, part 1
edition: "2022"
books: [CSR]
in_force: 2022-06-30
binds: contract_date
cut_off: 2022-01-01
earlier_ships: shall_keep
