#include "fuzz/checks/decode.h"
#include "fuzz/checks/assembly.h"
#include "fuzz/checks/diagnostics.h"
#include "fuzz/checks/documents.h"
#include "fuzz/checks/encoders.h"
#include "fuzz/checks/excuses.h"
#include "fuzz/checks/fixes.h"
#include "fuzz/checks/model.h"
#include "fuzz/checks/outputs.h"
#include "fuzz/checks/rendering.h"

enum {
    /* One input in this many gets each costly check. */
    COSTLY_ODDS = 48,
    /* The largest input for which running out of the memory of fuzz_options is a finding. */
    SMALL_INPUT = 1 << 16
};

typedef void costly_check(const gc_job *job, const fuzz_subject *subject, uint32_t choice);

static void check_reports(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    (void)subject;
    fuzz_check_reports(job, choice);
}

static void check_dump(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    (void)subject, (void)choice;
    if (fuzz_is_valid(job))
        fuzz_check_dump(job->font);
}

static void check_rendering(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    (void)subject;
    fuzz_check_rendering(job->font, choice);
}

static void check_encoders(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    (void)subject;
    fuzz_check_encoders(job, choice);
}

static void check_disassembly(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    (void)choice;
    if (job->format == GTFCHECK_FORMAT_GTF || job->format == GTFCHECK_FORMAT_FON)
        fuzz_check_disassembly((gc_bytes){subject->files->data, subject->files->size}, job->format);
}

/* Short of memory or under a tiny limit, a job either stops cleanly or gives the same answer. */
static void check_scarcity(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    uint32_t amount = choice / 4 % 64;
    const gtfcheck_allocator allocator = fuzz_failing_allocator(&amount);
    gc_options options = fuzz_options();
    gc_job scarce;

    if (choice % 4 < 2)
        options.allocator = &allocator;
    else
        options.limits.value[choice % 2 ? GTFCHECK_LIMIT_GLYPHS : GTFCHECK_LIMIT_POINTS] =
            amount / 8;
    if (fuzz_decode(&scarce, &options, subject) == GTFCHECK_OK)
        fuzz_check_same_diagnostics(job, &scarce, "a limit that is not passed changes diagnostics");
    gc_job_free(&scarce);
}

/* Without a name to go by, and with --as naming any format. */
static void check_other_formats(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    (void)job, (void)choice;
    if (subject->is_sfdir)
        return;
    const gtfcheck_file nameless = {NULL, subject->files->data, subject->files->size};
    const fuzz_subject renamed = {.files = &nameless, .count = 1};
    gc_options options = fuzz_options();

    for (int format = GTFCHECK_FORMAT_UNKNOWN; format <= GTFCHECK_FORMAT_SFD; format++) {
        gc_job other;
        options.format = (gtfcheck_format)format;
        if (fuzz_decode(&other, &options, &renamed) == GTFCHECK_OK)
            fuzz_check_diagnostics(&other, &renamed);
        gc_job_free(&other);
    }
}

static void run_costly_checks(const gc_job *job, const fuzz_subject *subject)
{
    static costly_check *const checks[] = {
        check_reports,    check_reports,       check_dump,          check_rendering,
        check_encoders,   check_disassembly,   check_scarcity,      fuzz_check_excuses,
        fuzz_check_fixes, check_other_formats, fuzz_check_document, fuzz_check_document,
    };
    for (uint32_t i = 0; i < GC_COUNT(checks); i++)
        if (fuzz_thorough || subject->hash % COSTLY_ODDS == i)
            checks[i](job, subject, subject->hash / COSTLY_ODDS);
}

static void check_refusal(const gc_job *job, gtfcheck_status status, const fuzz_subject *subject)
{
    size_t size = 0;
    for (size_t i = 0; i < subject->count; i++)
        size += subject->files[i].size;
    FUZZ_REQUIRE(status == GTFCHECK_OVER_LIMIT, "decoding fails without a limit", "status %d",
                 (int)status);
    FUZZ_REQUIRE(job->arena.passed_limit != GTFCHECK_LIMIT_MEMORY_BYTES || size > SMALL_INPUT,
                 "memory grows out of step with the input", "%zu bytes of input", size);
}

/* The check took the fast paths, so this also holds them to the full readers. */
static void compare_with_model(const gc_job *checked, const fuzz_subject *subject)
{
    gc_options options = fuzz_options();
    gc_job built;

    options.reads_in_full = true;
    const gtfcheck_status status = fuzz_decode(&built, &options, subject);
    if (status == GTFCHECK_OK) {
        fuzz_check_same_diagnostics(checked, &built, "building the model changes the diagnostics");
        fuzz_check_model(built.font);
        run_costly_checks(&built, subject);
    } else {
        check_refusal(&built, status, subject);
    }
    gc_job_free(&built);
}

void fuzz_check_subject(const fuzz_subject *subject)
{
    gc_options options = fuzz_options();
    gc_job checked;

    options.build_model = false;
    options.portable_only = (subject->hash >> 20 & 1) != 0; /* the low bits make other choices */
    const gtfcheck_status status = fuzz_decode(&checked, &options, subject);
    if (status == GTFCHECK_OK) {
        fuzz_check_diagnostics(&checked, subject);
        compare_with_model(&checked, subject);
    } else {
        check_refusal(&checked, status, subject);
    }
    gc_job_free(&checked);
}

void fuzz_check_file(const char *name, const uint8_t *data, size_t size)
{
    const gtfcheck_file file = {name, data, size};
    fuzz_check_subject(&(fuzz_subject){.files = &file, .count = 1, .hash = fuzz_hash(data, size)});
}
