; Ink fills the last character, and the padding after it is blank.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 219
    #####
    #####
    #####
    #####

    layout
