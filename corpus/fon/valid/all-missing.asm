; Every character of a normal font is missing.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1
    codes 65 67
    row-bytes 2

    layout
