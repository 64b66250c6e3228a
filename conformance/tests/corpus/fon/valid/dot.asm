fon 1
    header normal
    name "Dot"
    ascent 2
    descent 0
    codes 46 46

char '.'
    ..
    #.

    layout
