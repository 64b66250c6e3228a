; The lowest codes are missing, so the table starts with the word 1.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    codes 63 67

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
