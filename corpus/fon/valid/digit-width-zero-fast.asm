; A fast font with digits gives 0 for their width.
fon 1
    header fast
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
    set digit-width 0
