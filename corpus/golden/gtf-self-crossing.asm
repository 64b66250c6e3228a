gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 480 840
    point 739 44
    point 62 536
    point 898 536
    end   221 44
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
