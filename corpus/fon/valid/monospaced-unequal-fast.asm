; A fast font's monospaced flag is set, on unequal widths.
fon 1
    header fast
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
