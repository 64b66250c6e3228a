fon 1
    header normal
    name "Golden"
    ascent 3
    descent 1

char 65
    ###
    #..
    ##.
    #..

char 68
    #..#
    ####
    #..#
    ...#

    layout
