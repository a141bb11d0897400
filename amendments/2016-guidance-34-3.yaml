amendment: 2016-guidance-34-3
title: {en: "Guidance on rudders, hatch covers, container ship torsion and ladders", ja: 舵、倉口蓋、コンテナ運搬船の曲げ捩り強度、はしご（検査要領）}
document: Notice No.34 of 2016-06-30, part 3
edition: "2016"
books: [C]
in_force: 2016-07-01
binds: contract_date
earlier_ships: may_keep
adopted_with: [2016-rule-34-2]
