/* 64-bit FNV-1a. Baselines and code-scanning services store these hashes, so they must never
 * change. */
#ifndef GC_CORE_HASH_H
#define GC_CORE_HASH_H

#include <stdint.h>

#define GC_HASH_START UINT64_C(0xCBF29CE484222325)

static inline uint64_t gc_hash_byte(uint64_t hash, uint8_t byte)
{
    return (hash ^ byte) * UINT64_C(0x100000001B3);
}

#endif
