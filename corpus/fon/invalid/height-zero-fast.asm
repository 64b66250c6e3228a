; A fast font has height 0 and no bitmap.
fon 1
    header fast
    name "Test"
    ascent 0
    descent 0
    codes 65 65

    layout
    entry 'A' 3
    set widest 3
