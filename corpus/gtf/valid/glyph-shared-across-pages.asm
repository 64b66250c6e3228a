; Latin A, Greek Alpha and Cyrillic A are one glyph.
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

page:
    raw
    slot 'A' a

greek:
    raw
    slot 0x91 a

cyrillic:
    raw
    slot 0x10 a

directory:
    raw
    slot 0 page
    slot 3 greek
    slot 4 cyrillic
