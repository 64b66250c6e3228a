; A glyph is only its terminator, and is still mapped.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
