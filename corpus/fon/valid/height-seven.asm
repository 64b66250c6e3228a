; An odd height divides a bitmap of even rows.
fon 1
    header normal
    name "Test"
    ascent 7
    descent 0

char 'E'
    ####
    #...
    #...
    ###.
    #...
    #...
    ####

    layout
