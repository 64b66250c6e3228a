; No row is its own mirror image, so the order of bits shows.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 'F'
    #######.
    #.......
    ####....
    #.......

    layout
