; The first member's size field takes in part of the second.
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
    set size 68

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
