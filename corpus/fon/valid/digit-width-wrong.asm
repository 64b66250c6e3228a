; The width of numeric characters is 4, but the digits have 3.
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
    .#.
    ##.
    .#.
    ###

    layout
    set digit-width 4
