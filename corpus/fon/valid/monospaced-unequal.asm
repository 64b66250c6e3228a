; The monospaced flag is set, on widths of 2, 3 and 4.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    flags monospaced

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
