; No two bytes of a vertex word are alike, so any wrong byte order moves the points.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 0x412 0x563
    start 0x123 0x456
    point 0x234 0x567
    end 0x345 0x178
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
