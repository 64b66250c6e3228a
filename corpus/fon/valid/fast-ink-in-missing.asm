; A missing character has ink.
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

char 'C'
    ##
    #.
    #.
    ##

    layout
    patch 384 0x01
