; Offset 56 is 8 times the height, though offset 58 is 3.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 'A'
    .#.
    #.#
    ###
    #.#

char 'B'
    ##################
    #................#
    #.......##.......#
    ##################

    layout
    set offset-58 3
