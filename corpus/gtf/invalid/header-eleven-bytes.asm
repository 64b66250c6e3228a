; The header lacks its last byte.
gtf 1
    bytes "BGTF" ; gtf-header-short
    word 3
    bytes 3 0 0
