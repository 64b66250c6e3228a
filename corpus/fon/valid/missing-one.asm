; The character before a missing one takes its width from an odd word.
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
