; A text tool has put a UTF-8 byte-order mark before the magic.
gtf 1
    bytes 0xEF 0xBB 0xBF "BGTF" ; gtf-magic
    word 0x100 0x200
