; Ink fills a character of width 7.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1

char 127
    #######
    #######
    #######
    #######

    layout
