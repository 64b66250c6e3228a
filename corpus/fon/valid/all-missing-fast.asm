; Every width of a fast font is 0.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1
    codes 65 67

    layout
