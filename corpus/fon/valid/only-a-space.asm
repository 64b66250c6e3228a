; The only character has no ink.
fon 1
    header normal
    name "Test"
    ascent 3
    descent 1

char 32
    ...
    ...
    ...
    ...

    layout
