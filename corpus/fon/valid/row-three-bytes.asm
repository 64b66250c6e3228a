; Rows have three bytes, which a reader that rounds up to 16 bits shears.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    row-bytes 3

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

char 'D'
    #########.
    #........#
    #........#
    #########.

    layout
