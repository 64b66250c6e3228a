; A fast font marks a missing character with width 255.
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
    entry 'B' 255
