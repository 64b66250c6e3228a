; A normal font has the highest code that the field can hold.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 65535
    .#.
    #.#
    ###
    #.#

    layout
