; Characters start in the middle of bytes, and one covers three.
fon 1
    header normal
    name "Test"
    ascent 2
    descent 0

char 'a'
    #.....#
    .#...#.

char 'b'
    ##........#
    #........##

char 'c'
    #.#
    .##

    layout
