; Glyph command 2 is undefined, and is skipped.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    command 2 0x123456 ; gtf-command-unknown
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
