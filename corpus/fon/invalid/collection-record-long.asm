; The record before the offsets has 4 bytes, and is said to have 6.
fon 1
collection 1 0 1 0
    record-size 6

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
