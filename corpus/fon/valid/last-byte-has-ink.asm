; The file's last bit is the bottom right pixel of the last character.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 'L'
    #.......
    #.......
    #.......
    ########

char 'M'
    #......#
    ##....##
    #.#..#.#
    #..##..#

    layout
