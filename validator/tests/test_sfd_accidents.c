/* What happens to valid fonts: each accident is tried at every place, in every section. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "output/model_json.h"
#include "tests/sfd_fonts.h"
#include "tests/specimen.h"

#define CORPUS "corpus/sfd/valid/*sfd"
#define WRITTEN "../shared/samples/sfd/written/*.sfd"
#define REAL "../shared/samples/sfd/real/*/*.sfd"

static size_t without_trailing_space(gc_bytes text)
{
    size_t size = text.size;
    while (size > 0 && text.data[size - 1] <= ' ')
        size--;
    return size;
}

static void expect_cut_found(const char *name, gc_bytes text, size_t size)
{
    const uint64_t errors = count_sfd_errors(gc_slice(text, 0, size));
    if (errors != 1)
        cr_assert_fail("%s cut to %zu bytes gives %d errors", name, size, (int)errors);
}

/* The last bytes are always tried: a marker that is nearly whole is the hard case. */
static void cut_sometimes(const char *name, gc_bytes text)
{
    const size_t whole = without_trailing_space(text);
    const size_t tries = whole < 100000 ? 16 : 2;
    uint64_t seed = text.size;

    for (size_t i = 1; i <= tries; i++) {
        expect_cut_found(name, text, whole - i);
        expect_cut_found(name, text, specimen_random(&seed, (uint32_t)whole));
    }
}

static void cut_everywhere(const char *name, gc_bytes text)
{
    for (size_t size = 0; size < without_trailing_space(text); size += SPECIMEN_STRIDE)
        expect_cut_found(name, text, size);
}

Test(sfd_accidents, a_cut_font_gives_one_error)
{
    cr_assert_eq(visit_valid_sfd("corpus/demo/*.sfd", cut_everywhere), 1);
    cr_assert_gt(visit_valid_sfd(CORPUS, cut_sometimes), 200);
}

Test(sfd_accidents, a_cut_sample_gives_one_error)
{
    visit_sample_sfd(WRITTEN, cut_everywhere);
    visit_sample_sfd(REAL, cut_sometimes);
}

typedef void line_edit(gc_buffer *out, gc_bytes line);

static void edit_each_line(const char *name, gc_bytes text, line_edit *edit, const char *what,
                           uint64_t least, uint64_t most)
{
    gc_buffer edited = {0};
    size_t number = 1;

    for (size_t at = 0; at < text.size; number++) {
        const gc_bytes line = line_at(text, at);
        edited.size = 0;
        append_bytes(&edited, gc_slice(text, 0, at));
        edit(&edited, line);
        at += line.size;
        if ((number + text.size) % SPECIMEN_STRIDE != 0)
            continue;
        append_bytes(&edited, gc_slice(text, at, SIZE_MAX));
        const uint64_t errors = edited.size > 0 ? count_sfd_errors(gc_buffer_bytes(&edited)) : 1;
        if (errors < least || errors > most)
            cr_expect_fail("%s, line %zu %s: %d errors", name, number, what, (int)errors);
    }
    free(edited.data);
}

static void delete_line(gc_buffer *out, gc_bytes line)
{
    (void)out;
    (void)line;
}

static void double_line(gc_buffer *out, gc_bytes line)
{
    append_bytes(out, line);
    append_bytes(out, line);
}

static void halve_line(gc_buffer *out, gc_bytes line)
{
    append_bytes(out, gc_slice(line, 0, line.size / 2));
    append_text(out, "\n");
}

static void join_with_next(gc_buffer *out, gc_bytes line)
{
    append_bytes(out, gc_slice(line, 0, line.size - 1));
}

static void put_in_conflict(gc_buffer *out, gc_bytes line)
{
    append_text(out, "<<<<<<< HEAD\n");
    append_bytes(out, line);
    append_text(out, "=======\n");
    append_bytes(out, line);
    append_text(out, ">>>>>>> topic\n");
}

static void damage_lines(const char *name, gc_bytes text)
{
    edit_each_line(name, text, delete_line, "deleted", 0, 3);
    edit_each_line(name, text, double_line, "doubled", 0, 3);
    edit_each_line(name, text, halve_line, "halved", 0, 3);
    edit_each_line(name, text, join_with_next, "joined", 0, 3);
    /* Inside a conflict, a line that only looks like a marker cannot be told from one. */
    if (!strstr(name, "like-merge-marker"))
        edit_each_line(name, text, put_in_conflict, "in conflict", 1, 3);
}

Test(sfd_accidents, a_damaged_line_gives_at_most_three_errors)
{
    cr_assert_gt(visit_valid_sfd(CORPUS, damage_lines), 200);
}

Test(sfd_accidents, a_damaged_sample_line_gives_at_most_three_errors)
{
    visit_sample_sfd(WRITTEN, damage_lines);
}

static json_t *model_of(const char *name, gc_bytes text, const char *variant)
{
    gc_job job;
    check_sfd(&job, text, true);
    cr_expect_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR], 0, "%s %s", name, variant);
    json_t *const model = gc_model_json(job.font);
    gc_job_free(&job);
    return model;
}

/* The lines that normalisers drop. */
static bool is_editor_state(gc_bytes line)
{
    static const char *const keywords[] = {
        "ModificationTime: ", "WinInfo: ",   "DisplaySize: ", "AntiAlias: ",
        "FitToEm: ",          "Validated: ", "Flags: "};
    for (size_t i = 0; i < GC_COUNT(keywords); i++)
        if (gc_starts_with(line, keywords[i]) && gc_u8(line, line.size - 2) != '\\')
            return true;
    return false;
}

static void save_otherwise(const char *name, gc_bytes text)
{
    static const struct {
        const char *name, *line_end;
        bool trims, normalises;
    } variants[] = {
        {"with CRLF", "\r\n", false, false},
        {"with CR", "\r", false, false},
        {"trimmed", "\n", true, false},
        {"normalised", "\n", true, true},
    };
    /* Its CRs are data, which no conversion keeps. */
    if (strstr(name, "private-value-with-crlf"))
        return;
    json_t *const original = model_of(name, text, "as it is");

    for (size_t i = 0; i < GC_COUNT(variants); i++) {
        gc_buffer saved = {0};
        for (size_t at = 0; at < text.size; at += line_at(text, at).size) {
            gc_bytes line = line_at(text, at);
            if (variants[i].normalises && is_editor_state(line))
                continue;
            while (line.size > 0 &&
                   strchr(variants[i].trims ? " \t\r\n" : "\r\n", line.data[line.size - 1]))
                line.size--;
            append_bytes(&saved, line);
            append_text(&saved, variants[i].line_end);
        }
        json_t *const model = model_of(name, gc_buffer_bytes(&saved), variants[i].name);
        cr_expect(json_equal(model, original), "%s %s has another model", name, variants[i].name);
        json_decref(model);
        free(saved.data);
    }
    json_decref(original);
}

Test(sfd_accidents, ordinary_variation_keeps_the_model)
{
    cr_assert_gt(visit_valid_sfd(CORPUS, save_otherwise), 200);
}

Test(sfd_accidents, ordinary_variation_keeps_a_samples_model)
{
    visit_sample_sfd(WRITTEN, save_otherwise);
    visit_sample_sfd("../shared/samples/sfd/real/fontforge/[AFV]*.sfd", save_otherwise);
}
