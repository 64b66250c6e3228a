; An XMODEM transfer has padded the file; the checksum and the rows go by the size field.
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
    bytes 0x1A 0x1A 0x1A 0x1A 0x1A 0x1A 0x1A 0x1A
