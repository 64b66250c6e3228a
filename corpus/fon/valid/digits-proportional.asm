; The digits differ in width, and the header gives that of 0.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char '0'
    ###
    #.#
    #.#
    ###

char '1'
    #
    #
    #
    #

    layout
