; The name is padded with NULs.
fon 1
    header normal
    name "Test\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"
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
