; A fast font has the first and last codes.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1

char 0
    .#.
    #.#
    ###
    #.#

char 255
    ###.
    ##.#
    #..#
    ###.

    layout
