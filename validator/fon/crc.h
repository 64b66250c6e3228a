/* The checksum of a FON, and the near misses that writers compute in its place. */
#ifndef GC_FON_CRC_H
#define GC_FON_CRC_H

#include "core/bytes.h"

/* CRC-16/XMODEM: polynomial 0x1021, start 0, high bit first, no final XOR. */
uint16_t fon_crc(gc_bytes bytes);

/*
 * The CRC after this many more zero bytes. The CRC is linear, so this tells what a change of some
 * bytes does to it without reading the others.
 */
uint16_t fon_crc_after_zeros(uint16_t crc, uint32_t count);

/* The name of another common CRC-16 that gives this value for the bytes, or NULL. */
const char *fon_crc_variant(gc_bytes bytes, uint16_t value);

#endif
