; Three neighbouring characters are missing.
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

char 'E'
    ##
    #.
    #.
    ##

    layout
