gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 128 0
    point 128 768
    point 640 768
    point 640 640
    point 256 640
    point 256 448
    point 512 448
    point 512 320
    point 256 320
    end   256 0
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
