; The font ends with its width table.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    codes 65 65
    row-bytes 0
    set widest 3
    word 0 6
