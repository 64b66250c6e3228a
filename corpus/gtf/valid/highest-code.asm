; The only glyph is U+FFFF, the last entry of the last page.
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
    slot 0xFF a

directory:
    raw
    slot 0xFF page
