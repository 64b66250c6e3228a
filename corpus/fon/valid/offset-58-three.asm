; With a character of 18 pixels, offset 58 is 3 and offset 56 is 12 times the height.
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
    set offset-48 21
    set offset-56 48
    set offset-58 3
