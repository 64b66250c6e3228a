; What follows a terminator would be an error inside the glyph, and is not part of it.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop
    point 1 1 ; gtf-unused-words
    word 0xF0000000

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
