; Rows are longer than the characters need.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    row-bytes 6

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
