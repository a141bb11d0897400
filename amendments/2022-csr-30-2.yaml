amendment: 2022-csr-30-2
title: {en: "Buckling, bow impact, L3 profile, bulk carrier hatch covers", ja: 座屈、船首衝撃圧、L3 材、ばら積貨物船のハッチカバー}
document: Rule No.30 of 2022-06-30, part 2
edition: "2022"
books: [CSR]
in_force: 2022-07-01
binds: contract_date
earlier_ships: shall_keep
on_request: true
