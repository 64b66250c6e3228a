; Glyph command 15 is undefined, and is skipped after the last contour.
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
    command 15 0xFFFFFF ; gtf-command-unknown
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
