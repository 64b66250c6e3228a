; A space as the original converter writes it, with inverted bounds and a meaningless height.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 220 -1150
    mins 575 575 ; gtf-bounds-empty
    maxs -575 -575
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
