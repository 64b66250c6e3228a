; The ascent is 0.
fon 1
    header normal
    name "Test"
    ascent 0
    descent 4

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
