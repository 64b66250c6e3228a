; Seventeen columns take rows of four bytes.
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

char 'D'
    #######.
    #......#
    #......#
    #######.

    layout
