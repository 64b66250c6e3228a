; A fast font has the least and the greatest width.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1

char 'I'
    #
    #
    #
    #

char 'M'
    #......#
    ##....##
    #.#..#.#
    #..##...

    layout
