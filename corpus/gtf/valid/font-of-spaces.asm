; The font has no outline, and its own bounds are inverted.
gtf 1
    header directory globals

globals:
    em 1024 1024
    mins 575 575 ; gtf-bounds-empty
    maxs -575 -575
    stop

a:
    size 220 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
