; The header is outside the checksum, which is written out here: a new name leaves it as it was.
fon 1
    header normal
    name "Renamed"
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
    set checksum 0x3660
