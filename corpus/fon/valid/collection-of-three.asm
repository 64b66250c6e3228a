; A collection's third member has an empty record.
fon 1
collection 1 0 1 0

member 0 0 0 0 0 0
    header normal
    name "Test"
    ascent 3
    descent 1

char 'A'
    .#.
    #.#
    ###
    #.#

    layout

member 0 0 1 0 0 0
    header normal
    name "Test Bold"
    ascent 3
    descent 1

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout

member
    header normal
    name "Test"
    ascent 3
    descent 1

char 'C'
    ##
    #.
    #.
    ##

    layout
