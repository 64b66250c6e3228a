; A fast font's zero widths do not make it unequal.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1
    flags monospaced

char '0'
    ###
    #.#
    #.#
    ###

char '1'
    .#.
    ##.
    .#.
    ###

char 'A'
    .#.
    #.#
    ###
    #.#

    layout
