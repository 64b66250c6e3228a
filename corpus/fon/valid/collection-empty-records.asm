; No record of a collection has any contents.
fon 1
collection

member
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

member
    header normal
    name "Test"
    ascent 3
    descent 1

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout
