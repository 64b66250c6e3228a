; The shortest font with an em and a glyph: one-entry tables, and a blank glyph.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 500 0
    stop

    null
page:
    entry 'A' a

    null 0
directory:
    entry 1 page
    null
