; Every other character is missing.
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

char 'E'
    ###.
    ##.#
    #..#
    ###.

    layout
