; The highest codes are missing, and the table's last word is still even.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    codes 65 70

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
