; A fast font has the values that the spec lists for the system's normal font, with -9 at offset
; 48.
fon 1
    header fast
    name "Test"
    ascent 7
    descent 1

char 'T'
    #####
    ..#..
    ..#..
    ..#..
    ..#..
    ..#..
    ..#..
    .....

    layout
    set offset-48 -9
    set offset-50 8
    set offset-52 256
    set offset-56 64
