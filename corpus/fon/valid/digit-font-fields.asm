; A normal font has the values that the spec lists for the system's digit font.
fon 1
    header normal
    name "Test"
    ascent 6
    descent 0
    row-bytes 10

char '1'
    .#.
    ##.
    .#.
    .#.
    .#.
    ###

    layout
    set offset-48 72
    set offset-52 10
    set offset-56 48
