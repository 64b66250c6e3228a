; A fast font's rows have two bytes for each code.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1
    row-bytes 512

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
