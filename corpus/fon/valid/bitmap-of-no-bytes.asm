; The only character has no width, so the size covers just header and table.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 'A'

    layout
