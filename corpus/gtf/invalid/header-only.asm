; The file is only a header, whose offsets lead nowhere.
gtf 1
    bytes "BGTF"
    word 16 ; gtf-offset-bounds
    word 8 ; gtf-offset-bounds
