fon 1
    header normal
    name "Golden"
    ascent 4
    descent 0

char 65
    #.#
    .#.
    #.#
    ###

char 66
    #.................#
    .##.............##.
    ...###.......###...
    #.....#######......

char 67
    #####
    #....
    #....
    .####

    layout
