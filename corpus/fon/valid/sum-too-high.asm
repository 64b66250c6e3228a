; Ascent and descent make a row too many.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 2
    height 4

char 'A'
    .#.
    #.#
    ###
    #.#

char 'B'
    ###.
    ##.#
    #..#
    ###.

char 'C'
    ##
    #.
    #.
    ##

    layout
