; A writer has left all the uncertain fields zero.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 'A'
    .#.
    #.#
    ###
    #.#

char 'B'
    ###.
    ##.#
    #..#
    ###.

char 'C'
    ##
    #.
    #.
    ##

    layout
    set offset-42 0
    set offset-50 0
    set offset-52 0
    set offset-56 0
    set offset-58 0
