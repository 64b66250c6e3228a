; The widest character is the last, whose width comes from the table's extra word.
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

char 'B'
    #########
    #.......#
    #.......#
    #########

    layout
