; A fast font has one row.
fon 1
    header fast
    name "Test"
    ascent 1
    descent 0

char '-'
    ####

    layout
