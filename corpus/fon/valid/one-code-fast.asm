; A fast font of one code still has 256 widths, and bytes in a row.
fon 1
    header fast
    name "Test"
    ascent 3
    descent 1

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout
