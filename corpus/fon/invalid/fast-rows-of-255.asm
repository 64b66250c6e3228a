; A fast font's rows are one byte short.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1
    row-bytes 255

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
