; A fast font gives 3 for its widest character, which has 4, as Psion's system font gives too little.
fon 1
    header fast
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
    set widest 3
