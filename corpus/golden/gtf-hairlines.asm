gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

A:
    size 1000 1000
    start 70 0
    point 70 800
    point 77 800
    end   77 0
    start 150 731
    point 150 738
    point 950 738
    end   950 731
    start 150 0
    point 930 640
    point 939 640
    end   159 0
    start 700 40
    point 700 44
    point 950 44
    end   950 40
    start 700 61
    point 700 65
    point 950 65
    end   950 61
    start 700 82
    point 700 86
    point 950 86
    end   950 82
    start 700 103
    point 700 107
    point 950 107
    end   950 103
    start 700 124
    point 700 128
    point 950 128
    end   950 124
    start 700 145
    point 700 149
    point 950 149
    end   950 145
    stop

page:
    raw
    slot 0x41 A

directory:
    raw
    slot 0x00 page
