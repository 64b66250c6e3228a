; The lowest code is the highest, so the table has two words.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 'B'
    ###.
    ##.#
    #..#
    ###.

    layout
