; Four zero bytes follow the bitmap, as in Psion's files from the Series 3a on.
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
    zeros 4
