; A glyph has 16 contours, all that the original loader has room for.
gtf 1
    header directory globals

globals:
    em 1024 1024
    stop

a:
    size 1000 700
    start 50 0
    point 110 150
    end 170 0
    start 200 0
    point 260 150
    end 320 0
    start 350 0
    point 410 150
    end 470 0
    start 500 0
    point 560 150
    end 620 0
    start 650 0
    point 710 150
    end 770 0
    start 800 0
    point 860 150
    end 920 0
    start 50 200
    point 110 350
    end 170 200
    start 200 200
    point 260 350
    end 320 200
    start 350 200
    point 410 350
    end 470 200
    start 500 200
    point 560 350
    end 620 200
    start 650 200
    point 710 350
    end 770 200
    start 800 200
    point 860 350
    end 920 200
    start 50 400
    point 110 550
    end 170 400
    start 200 400
    point 260 550
    end 320 400
    start 350 400
    point 410 550
    end 470 400
    start 500 400
    point 560 550
    end 620 400
    stop

page:
    raw
    slot 'A' a

directory:
    raw
    slot 0 page
