; The right checksum happens to be 0.
fon 1
    header normal
    name "Test"
    ascent 2
    descent 0

char 'Z'
    ################
    .#.#.#..#.....#.

    layout
    set checksum 0
