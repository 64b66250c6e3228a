; The name has inner spaces, quotes and a backslash.
fon 1
    header normal
    name "A  \"B\" \\ <C>"
    ascent 3
    descent 1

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
