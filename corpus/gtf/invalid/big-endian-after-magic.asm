; The magic was written as a string, and every other word with its high byte first.
gtf 1
    bytes "BGTF"
    bytes 0 0 0 5 ; gtf-byte-order
    bytes 0 0 0 3
    bytes 0x01 0x40 0x04 0x00
    zeros 257
