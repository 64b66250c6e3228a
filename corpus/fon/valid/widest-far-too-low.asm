; A symbol is six times as wide as the header's widest character, which counts only ordinary ones.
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

char 'C'
    ##
    #.
    #.
    ##

    layout
    set widest 3
    set offset-48 23
    set offset-56 48
    set offset-58 3
