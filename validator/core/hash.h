/* Hashes, which are the same on every CPU. */
#ifndef GC_CORE_HASH_H
#define GC_CORE_HASH_H

#include "core/bytes.h"

/* 64-bit FNV-1a. Baselines and code-scanning services store it, so it must never change. */
#define GC_HASH_START UINT64_C(0xCBF29CE484222325)

static inline uint64_t gc_hash_byte(uint64_t hash, uint8_t byte)
{
    return (hash ^ byte) * UINT64_C(0x100000001B3);
}

/* These two are faster and mix better, and are never stored. */
static inline uint64_t gc_mix_hash(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93U;
    return hash ^ hash >> 29;
}

static inline uint64_t gc_hash_bytes(uint64_t hash, gc_bytes bytes)
{
    uint64_t tail = 0;
    size_t at = 0;

    hash = gc_mix_hash(hash, bytes.size);
    for (; bytes.size - at >= 8; at += 8)
        hash = gc_mix_hash(hash, gc_u32le(bytes, at) | (uint64_t)gc_u32le(bytes, at + 4) << 32);
    for (; at < bytes.size; at++)
        tail = tail << 8 | bytes.data[at];
    return gc_mix_hash(hash, tail);
}

#endif
