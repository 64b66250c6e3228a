gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 90 30
    point 90 770
    point 830 770
    end   830 30
    start 250 400
    point 460 650
    point 690 400
    end   460 170
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
