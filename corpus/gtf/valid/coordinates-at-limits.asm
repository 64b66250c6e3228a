; The corners are at -2048 and 2047.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 2047 2047
    start -2048 -2048
    point -2048 2047
    point 2047 2047
    end 2047 -2048
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
