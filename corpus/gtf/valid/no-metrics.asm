; A glyph has no commands, so its advance is the em's X.
gtf 1
    header directory globals

globals:
    em 600 1000
    stop

a:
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
