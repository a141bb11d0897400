amendment: 2012-guidance-74-2
title: {en: Vehicle deck plating, ja: 車輛甲板の板厚}
document: Notice No.74 of 2012-11-15, part 2
edition: "2012"
books: [C]
in_force: 2013-05-15
binds: contract_date
earlier_ships: may_keep
on_request: true
