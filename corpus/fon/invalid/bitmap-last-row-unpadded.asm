; The last row lacks its padding, which leaves 7 bytes for 4 rows.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    codes 65 65
    row-bytes 2
    set widest 3
    word 0 6
    bytes 2 0 5 0 7 0 5
