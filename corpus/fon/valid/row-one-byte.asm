; Rows have one byte, as the spec allows.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    row-bytes 1

char 'A'
    .#.
    #.#
    ###
    #.#

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout
