; The bytes after the bitmap would keep the checksum right, and suit offset 52, if they were part of it.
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
    set offset-52 3
    bytes 0xC9 0x99 0 0
