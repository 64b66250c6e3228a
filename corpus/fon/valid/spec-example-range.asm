; Codes 48 to 52 have six words, as in the spec's example.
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

char '2'
    ##.
    ..#
    .#.
    ###

char '3'
    ###
    .##
    ..#
    ###

char '4'
    #.#
    #.#
    ###
    ..#

    layout
