; A fast font's rows stop after its highest code.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1
    row-bytes 68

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
