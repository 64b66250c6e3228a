; The highest code is missing, and its word is not the table's last with bit 0 set.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    codes 65 68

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
    entry 'D' 17
