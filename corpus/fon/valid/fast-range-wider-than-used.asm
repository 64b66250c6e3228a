; A fast font's range is all 256 codes, and three are used.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1
    codes 0 255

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
