; A normal font has the first and last codes, and none between.
fon 1
    header normal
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
