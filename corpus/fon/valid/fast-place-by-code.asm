; A fast font's bytes go by the code itself, not by its distance from the lowest.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1

char 200
    .#.
    #.#
    ###
    #.#

char 201
    ###.
    ##.#
    #..#
    ###.

    layout
