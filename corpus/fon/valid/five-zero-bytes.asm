; Five zero bytes follow the bitmap.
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
    zeros 5
