; A normal font has code 256.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 255
    .#.
    #.#
    ###
    #.#

char 256
    ###.
    ##.#
    #..#
    ###.

    layout
