; Missing characters do not make a monospaced font unequal.
fon 1
    header normal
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
