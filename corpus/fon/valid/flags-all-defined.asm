; All six defined flags are set.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    flags ascii cp850 bold italic serif monospaced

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

    layout
