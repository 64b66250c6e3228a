; All three words of a run are one column off; that is one fault.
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
    entry 'B' 5
    entry 'C' 5
    entry 'D' 5
