amendment: 2016-guidance-34-1
title: {en: Machinery space and emergency generator openings, ja: 機関室及び非常用発電機室の通風口}
document: Notice No.34 of 2016-06-30, part 1
edition: "2016"
books: [C]
in_force: 2016-06-30
binds: all_ships
