; Two positions are equal, so a character exists and has no width.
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

char 'C'
    ##
    #.
    #.
    ##

    layout
