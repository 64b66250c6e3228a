; The characters fill all 16 columns of a row.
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
    ######.
    #.....#
    #.....#
    ######.

    layout
