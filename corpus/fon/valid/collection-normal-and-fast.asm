; A fast font follows a normal one directly.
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
    header fast
    name "Test Bold"
    ascent 3
    descent 1

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout
