fon 1
    header normal
    name "Golden"
    ascent 5
    descent 3

char 65
    .....
    .###.
    #...#
    #...#
    .####
    ....#
    #...#
    .###.

    layout
