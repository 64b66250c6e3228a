; A space has bounds of (0, 0) to (0, 0).
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 220 0
    mins 0 0
    maxs 0 0
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
