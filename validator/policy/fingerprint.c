#include "policy/fingerprint.h"

#include "core/hash.h"

uint64_t gc_hash_more(uint64_t hash, gc_bytes text)
{
    static const uint8_t digits[] = "0123456789ABCDEF";
    for (size_t i = 0; i < text.size; i++) {
        uint8_t byte = text.data[i];
        if (byte >= 0x80) {
            hash = gc_hash_byte(gc_hash_byte(gc_hash_byte(hash, '\\'), 'x'), digits[byte >> 4]);
            byte = digits[byte & 0xF];
        }
        hash = gc_hash_byte(hash, byte);
    }
    return gc_hash_byte(hash, 0);
}

uint64_t gc_hash_text(const char *text)
{
    return gc_hash_more(GC_HASH_START, gc_bytes_of(text));
}

uint64_t gc_fingerprint_of(uint64_t font, const gc_diagnostic *diagnostic)
{
    uint64_t hash = gc_hash_more(font, gc_bytes_of(gc_rules[diagnostic->rule].id));

    hash = gc_hash_more(hash, gc_bytes_of(diagnostic->glyph ? diagnostic->glyph : ""));
    for (uint32_t i = 0; i < diagnostic->subject_count; i++) {
        const gc_subject subject = diagnostic->subjects[i];
        if (subject.is_name && !subject.is_word)
            hash = gc_hash_more(hash, gc_slice(gc_bytes_of(subject.text), 0, GC_QUOTE_MAX));
    }
    for (uint32_t member = diagnostic->member; member > 0; member >>= 8)
        hash = gc_hash_byte(hash, (uint8_t)member);
    return hash;
}
