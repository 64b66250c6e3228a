; The mark of a missing last character is copied to the table's last word.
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
    entry 69 19
