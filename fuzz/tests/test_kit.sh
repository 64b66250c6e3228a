#!/usr/bin/env bash
# The vendor's kit and the campaign that it runs, on a decoder with one fault of each kind.
# shellcheck source=ci/tap.sh
. ci/tap.sh
all_need_linux "libFuzzer"

out="$SCRATCH/a kit"
replay=$out/programs/replay/fon
campaign=(fuzz/campaign/run.sh --programs "$out/programs" --work "$out" --jobs 1 --timeout 1)

# The font's name chooses the fault, unless FIXED is set.
cat >"$SCRATCH/faulty.c" <<'END'
#include <gtfcheck_fuzz.h>
#include <stdlib.h>
#include <string.h>

void *volatile sink;

gtfcheck_fuzz_verdict gtfcheck_fuzz_decode(gtfcheck_format format, const uint8_t *data, size_t size,
                                           gtfcheck_fuzz_font *font)
{
    const char *name = size < 62 || getenv("FIXED") ? "     " : (const char *)data + 26;
    if (memcmp(name, "Crash", 5) == 0)
        return data[size];
    if (memcmp(name, "Leaks", 5) == 0)
        for (int i = 0; i < 9; i++)
            sink = malloc(9);
    while (memcmp(name, "Hangs", 5) == 0)
        sink = NULL;
    if (memcmp(name, "Picky", 5) == 0)
        return GTFCHECK_FUZZ_REJECTED;
    if (memcmp(name, "Wrong", 5) == 0 || memcmp(name, "Right", 5) == 0) {
        gtfcheck_fuzz_compare(font, GTFCHECK_FUZZ_GLYPHS);
        gtfcheck_fuzz_add_glyph(font, 65, *name == 'R' ? 3 : 4);
        return GTFCHECK_FUZZ_ACCEPTED;
    }
    return memcmp(name, "Naive", 5) == 0 ? GTFCHECK_FUZZ_ACCEPTED : GTFCHECK_FUZZ_UNSUPPORTED;
}
END

# seed NAME FILE: a valid font of that name, with one glyph.
seed() {
    printf '%s\n' 'SplineFontDB: 3.2' "FontName: $1" 'Ascent: 8' 'Descent: 2' 'BeginChars: 1 1' \
        'StartChar: A' 'Encoding: 0 65 0' 'Width: 3' EndChar EndChars EndSplineFont |
        "$BUILD/gtfcheck" convert - --size 10 -o "$SCRATCH/seed.fon"
    mv "$SCRATCH/seed.fon" "$2"
}

builds() {
    local name seeds=$out/programs/seeds/fon
    fuzz/kit.sh --format fon --engines libfuzzer --out "$out" --ignore 'fon-trail*' --build-only \
        "$SCRATCH/faulty.c"
    find "$seeds" -type f -delete
    for name in Crash Leaks Picky Wrong Naive; do
        seed $name "$seeds/$name"
    done
    printf x | dd of="$seeds/Naive" bs=1 seek=6 conv=notrunc status=none
    head -c 3000 /dev/zero >>"$seeds/Crash"
}

finds_each_fault_once() {
    exits 1 "${campaign[@]}" --time 0 --shrink 1 fon >"$SCRATCH/said"
    sed -n 's/^fon: //p' "$SCRATCH/said" | diff - <(printf '%s\n' \
        'heap-buffer-overflow in gtfcheck_fuzz_decode' 'leak in gtfcheck_fuzz_decode' \
        'accepts a font that breaks rule fon-checksum' 'decodes it differently: advances' \
        'rejects a valid font')
}

printed_command_repeats_the_finding() {
    local command
    command=$(grep -A 1 '^fon: decodes' "$SCRATCH/said" | tail -n 1)
    exits 134 eval "$command 2>'$SCRATCH/again'"
    grep -q 'at code 65, gtfcheck has advance 3 where you have advance 4' "$SCRATCH/again"
}

shrinks() {
    local folder=$out/findings/fon/heap-buffer-overflow-in-gtfcheck_fuzz_decode
    [ "$(wc -c <"$folder/original")" -gt 3000 ]
    [ "$(wc -c <"$folder/input")" -lt 300 ]
}

notices_a_hang() {
    seed Hangs "$SCRATCH/hangs"
    FUZZ_TIMEOUT=1 exits 134 "$replay" "$SCRATCH/hangs" 2>"$SCRATCH/again"
    grep -qx 'finding: hangs' "$SCRATCH/again"
}

says_nothing_when_right_or_ignored() {
    seed Right "$SCRATCH/right"
    seed Picky "$SCRATCH/padded"
    echo padding >>"$SCRATCH/padded"
    "$replay" "$SCRATCH/right" "$SCRATCH/padded"
}

resumes_after_a_fix() {
    FIXED=1 "${campaign[@]}" --time 1 --seed 1 fon >"$SCRATCH/said"
    [ "$(grep -c ': fixed: ' "$SCRATCH/said")" -eq 5 ]
    [ "$(find "$out/fixed" -type f | wc -l)" -eq 5 ]
    awk '$3 == "libfuzzer" && $4 > 0 && $5 > 100 && $6 == 0 { found = 1 } END { exit !found }' \
        "$out/ledger.tsv"
}

stops_when_told() {
    FIXED=1 "${campaign[@]}" --time 1m fon &
    local pid=$!
    until compgen -G "$out/scratch/turn-1/log"; do
        sleep 0.1
    done
    exits 2 "${campaign[@]}" --time 0 fon
    kill $pid
    exits 2 wait $pid
    # Every process of a campaign holds its lock, so this waits for the last to go.
    flock -w 10 "$out/lock" true
}

# It says that every font has these two kerns, the second of $AMOUNT, and that B has $MORE.
cat >"$SCRATCH/kerning.c" <<'END'
#include <gtfcheck_fuzz.h>
#include <stdlib.h>

static void add_glyph(gtfcheck_fuzz_font *font, int kerns)
{
    gtfcheck_fuzz_begin(font, NULL, GTFCHECK_FUZZ_OBJECT);
    gtfcheck_fuzz_begin(font, "kerns", GTFCHECK_FUZZ_UNORDERED_LIST);
    for (int i = 0; i < kerns; i++) {
        gtfcheck_fuzz_begin(font, NULL, GTFCHECK_FUZZ_OBJECT);
        gtfcheck_fuzz_add_text(font, "second", i == 0 ? "B" : "A");
        gtfcheck_fuzz_add_number(font, "amount", i == 0 ? -80 : atoi(getenv("AMOUNT")));
        gtfcheck_fuzz_add_number(font, "vertical", 0);
        gtfcheck_fuzz_end(font);
    }
    gtfcheck_fuzz_end(font);
    gtfcheck_fuzz_end(font);
}

gtfcheck_fuzz_verdict gtfcheck_fuzz_decode(gtfcheck_format format, const uint8_t *data, size_t size,
                                           gtfcheck_fuzz_font *font)
{
    gtfcheck_fuzz_begin(font, "glyphs", GTFCHECK_FUZZ_LIST);
    add_glyph(font, 2);
    add_glyph(font, atoi(getenv("MORE")));
    gtfcheck_fuzz_end(font);
    return GTFCHECK_FUZZ_ACCEPTED;
}
END

# Only the replay tool is built, from the first kit's objects, as a second kit would take long.
sees_kerning() {
    local tool=$SCRATCH/kerning font=$SCRATCH/kerns.sfd
    clang -Ivalidator -Ivalidator/include -Ifuzz/kit -DFUZZ_FORMAT=GTFCHECK_FORMAT_SFD -o "$tool" \
        -fsanitize=address,undefined "$SCRATCH/kerning.c" fuzz/kit/differential.c \
        "$out"/programs/objects/{kit,replay,mutate}/* -fsanitize=fuzzer-no-link "$BUILD/libgtfcheck.a"
    printf '%s\n' 'SplineFontDB: 3.2' 'FontName: Kerns' 'Ascent: 800' 'Descent: 200' \
        "Lookup: 258 0 0 \"k\" { \"k-1\" } ['kern' ('DFLT' <'dflt' > ) ]" 'BeginChars: 2 2' \
        'StartChar: A' 'Encoding: 0 65 0' 'Width: 3' 'Kerns2: 0 12 "k-1" 1 -80 "k-1"' EndChar \
        'StartChar: B' 'Encoding: 1 66 1' 'Width: 3' EndChar EndChars EndSplineFont >"$font"
    AMOUNT=12 MORE=0 "$tool" "$font"
    AMOUNT=-12 MORE=0 exits 134 "$tool" "$font" 2>"$SCRATCH/again"
    grep -qF 'decodes it differently: glyphs[].kerns[].amount' "$SCRATCH/again"
    grep -qF 'in glyph "A", gtfcheck has 12 where you have -12' "$SCRATCH/again"
    AMOUNT=12 MORE=1 exits 134 "$tool" "$font" 2>"$SCRATCH/again"
    grep -qF 'in glyph "B", gtfcheck has nothing where you have a list of 1' "$SCRATCH/again"
}

refuses() {
    local wanted=$1
    shift
    exits 2 "$@" 2>"$SCRATCH/said"
    grep -qF -- "$wanted" "$SCRATCH/said"
}

check "the kit builds a decoder" builds
check "a campaign reports each kind of fault once, crashes first" finds_each_fault_once
check "the printed command repeats a finding" printed_command_repeats_the_finding
check "a finding is shrunk" shrinks
check "a hang is a finding" notices_a_hang
check "a right answer and an ignored rule are no findings" says_nothing_when_right_or_ignored
check "the whole document is compared, and so kerning is" sees_kerning
check "a later campaign retires what was fixed, and counts its time" resumes_after_a_fix
check "a campaign keeps a second out, and stops its engines when told" stops_when_told
check "a bad length is refused" refuses 'not "soon"' "${campaign[@]}" --time soon fon
check "a harness that is not built is refused" refuses 'sfd is not built' "${campaign[@]}" sfd
check "a folder with other uses is left alone" refuses 'is not empty' \
    fuzz/kit.sh --format fon --out "$SCRATCH" fuzz/kit/example.c
check "an unknown format is refused" refuses 'not "ttf"' fuzz/kit.sh --format ttf fuzz/kit/example.c
check "an unknown rule is refused" refuses 'no rule matches' fuzz/kit.sh --ignore fon-nothing
