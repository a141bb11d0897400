amendment: 2016-rule-34-2
title: {en: "Steel grades, rudders, rudder horn and trunk, hatch covers", ja: 鋼材の使用区分、舵、ラダーホーン、ラダートランク、倉口蓋}
document: Rule No.34 of 2016-06-30, part 2
edition: "2016"
books: [C]
in_force: 2016-07-01
binds: contract_date
earlier_ships: may_keep
adopted_with: [2016-guidance-34-3]
