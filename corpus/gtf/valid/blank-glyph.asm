; A space is a size and a terminator.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 300 0
    stop

page:
    raw
    slot 0x20 a

directory:
    raw
    slot 0 page
