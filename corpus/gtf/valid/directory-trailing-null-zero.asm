; The directory's trailing NULL is all zeros, and ends the file.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 100 0
    point 500 700
    end 900 0
    stop

page:
    raw
    slot 'A' a

    null
directory:
    entry 0 page
    entry 4 page
    null 0 ; gtf-trailing-zero
