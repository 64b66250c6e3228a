; The middle word of a run of three is wrong; that is one fault.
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
    entry 'C' 9
