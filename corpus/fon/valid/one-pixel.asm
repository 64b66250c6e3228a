; The smallest useful font: one character of one pixel.
fon 1
    header normal
    name "Test"
    ascent 1
    descent 0

char '.'
    #

    layout
