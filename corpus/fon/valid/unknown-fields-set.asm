; Offsets 44, 46, 48, 54, 58 and 60 have no known meaning, and may hold anything.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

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

char 'C'
    ##
    #.
    #.
    ##

    layout
    set offset-44 1
    set offset-46 0xFFFF
    set offset-48 72
    set offset-54 3
    set offset-56 80
    set offset-58 5
    set offset-60 0x8000
