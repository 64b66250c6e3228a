; Codes above 127 are kept as they are in a Code Page 850 font.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    flags cp850

char 142
    .#.
    #.#
    ###
    #.#

char 143
    ###.
    ##.#
    #..#
    ###.

    layout
