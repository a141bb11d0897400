amendment: 2012-guidance-74-1
title: {en: Cargo oil tank coating, ja: 貨物油タンクの防食措置}
document: Notice No.74 of 2012-11-15, part 1
edition: "2012"
books: [C]
in_force: 2012-11-15
binds: all_ships
