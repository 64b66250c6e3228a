; A missing character's word is 0xFFFF.
fon 1
    header normal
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
    entry 'B' 0xFFFF
