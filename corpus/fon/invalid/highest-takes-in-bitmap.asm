; The range is two codes too long, which leaves a bitmap that the height still divides.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    row-bytes 4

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
    set highest 69
