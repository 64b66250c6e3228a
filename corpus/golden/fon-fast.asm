fon 1
    header fast
    name "Golden"
    ascent 6
    descent 1

char 65
    #####...
    #.......
    #.......
    ####....
    #.......
    #.......
    #......#

char 66
    #..
    ##.
    #.#
    #.#
    ##.
    #..
    ..#

char 255
    #####
    ....#
    ...#.
    ..#..
    .#...
    #....
    ###..

    layout
