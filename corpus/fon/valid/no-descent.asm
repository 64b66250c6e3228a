; The descent is 0; it comes before the ascent in the header.
fon 1
    header normal
    name "Test"
    ascent 4
    descent 0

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
