; The second member's record has 6 bytes, and is said to have 4.
fon 1
collection 1 0 1 0

member 0 0 0 0 0 0
    header normal
    name "Test"
    ascent 3
    descent 1

char 'A'
    .#.
    #.#
    ###
    #.#

    layout

member 0 0 1 0 0 0
    record-size 4
    header normal
    name "Test Bold"
    ascent 3
    descent 1

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout
