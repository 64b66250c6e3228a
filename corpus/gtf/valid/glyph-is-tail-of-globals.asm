; A blank glyph is the last words of the globals, which skip its size.
gtf 1
    header directory globals

globals:
    em 1024 1024

blank:
    size 500 0
    stop

page:
    raw
    slot 0x20 blank

directory:
    raw
    slot 0 page
