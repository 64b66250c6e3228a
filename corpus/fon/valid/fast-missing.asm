; Width 0 is a missing character.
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

char 'E'
    ##
    #.
    #.
    ##

    layout
