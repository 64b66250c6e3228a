; Ascent and descent leave a row over.
fon 1
    header normal
    name "Test"
    ascent 2
    descent 1
    height 4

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
