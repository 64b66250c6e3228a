; The file is only a header; its two lost offsets are one fault.
gtf 1
    bytes "BGTF"
    word 16
    word 8 ; gtf-truncated
