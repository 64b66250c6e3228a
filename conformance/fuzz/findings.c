#include "conformance/fuzz/findings.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "asm/asm.h"
#include "conformance/fuzz/fonts.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "output/json_stream.h"
#include "output/json_text.h"

enum {
    VERSION = 1, /* of finding.json */
    NAME_MAX_SIZE = 72,
    LOCKED_BYTE = 1 /* of the lock file; the campaign holds byte 0 */
};

#define RECORD "finding.json"

const char *const cf_standing_folders[CF_STANDING_COUNT] = {"findings", "fixed", "advisory"};

static void set_lock(const cf_plan *plan, short type)
{
    struct flock lock = {.l_type = type, .l_whence = SEEK_SET, .l_start = LOCKED_BYTE, .l_len = 1};

    while (fcntl(plan->lock, F_SETLKW, &lock) != 0 && errno == EINTR)
        ;
}

void cf_lock_findings(const cf_plan *plan)
{
    set_lock(plan, F_WRLCK);
}

void cf_unlock_findings(const cf_plan *plan)
{
    set_lock(plan, F_UNLCK);
}

static const char *folder_of(gc_arena *arena, const cf_plan *plan, const cf_finding *finding)
{
    return cf_format(arena, "%s/%s/%s", plan->folder, cf_standing_folders[finding->standing],
                     finding->name);
}

const char *cf_finding_font(gc_arena *arena, const cf_plan *plan, const cf_finding *finding,
                            const char *stem)
{
    return cf_format(arena, "%s/%s%s", folder_of(arena, plan, finding), stem, finding->extension);
}

const char *cf_repeat_command(gc_arena *arena, const cf_plan *plan, const cf_finding *finding)
{
    return cf_format(arena, "%s%s --level %s --fonts %s --only %s%s", plan->repeat_before,
                     finding->symptom.needs_statement ? " --stated-rejections" : "",
                     cf_levels[finding->symptom.level].name,
                     cf_shell_word(arena, cf_finding_font(arena, plan, finding, "shrunk")),
                     cf_shell_word(arena, finding->symptom.test), plan->repeat_after);
}

static json_t *signature_json(const cf_signature *signature)
{
    return json_pack("{so so so}", "cause", gc_json_text(signature->cause), "words",
                     gc_json_text(signature->words), "place", gc_json_text(signature->place));
}

json_t *cf_finding_json(gc_arena *arena, const cf_plan *plan, const cf_finding *finding)
{
    const cf_symptom *const symptom = &finding->symptom;
    json_t *aliases = json_array(), *others = json_array();

    for (uint32_t i = 0; i < finding->aliases.count; i++)
        aliases = gc_json_plus(aliases, signature_json(&finding->aliases.items[i]));
    for (uint32_t i = 0; i < finding->others.count; i++)
        others = gc_json_plus(others, gc_json_text(finding->others.items[i]));
    return json_pack(
        "{si so so ss ss ss so so sb so so so sb ss so sb sI sI so}", "version", VERSION, "name",
        gc_json_text(finding->name), "signature", signature_json(&symptom->signature), "level",
        cf_levels[symptom->level].name, "outcome", cf_outcome_name(symptom->outcome), "test",
        symptom->test, "message", gc_json_text(symptom->message), "stderr",
        gc_json_text(symptom->errors), "needs_statement", symptom->needs_statement, "aliases",
        aliases, "also_shows", others, "original_from", gc_json_text(finding->about),
        "is_from_fonts", finding->is_from_vendor, "extension", finding->extension, "font",
        gc_json_text(cf_finding_font(arena, plan, finding, "shrunk")), "is_shrunk",
        finding->is_shrunk, "bytes", (json_int_t)finding->size, "lines", (json_int_t)finding->lines,
        "repeat", gc_json_text(cf_repeat_command(arena, plan, finding)));
}

static const char *keep(gc_arena *arena, const char *text)
{
    return text ? gc_copy_text(arena, gc_bytes_of(text)) : NULL;
}

static bool read_signature(gc_arena *arena, json_t *object, cf_signature *signature)
{
    const char *cause, *words, *place;

    if (json_unpack(object, "{ss ss ss}", "cause", &cause, "words", &words, "place", &place) != 0)
        return false;
    *signature = (cf_signature){keep(arena, cause), keep(arena, words), keep(arena, place)};
    return true;
}

static bool read_symptom(gc_arena *arena, json_t *record, cf_symptom *symptom)
{
    const char *level, *outcome, *test, *message;
    int needs_statement;

    if (json_unpack(record, "{ss ss ss ss sb}", "level", &level, "outcome", &outcome, "test", &test,
                    "message", &message, "needs_statement", &needs_statement) != 0)
        return false;
    *symptom =
        (cf_symptom){.test = keep(arena, test),
                     .message = keep(arena, message),
                     .errors = keep(arena, json_string_value(json_object_get(record, "stderr"))),
                     .needs_statement = needs_statement};
    symptom->level = cf_find_level(level);
    while (symptom->outcome < CF_UNPROVEN &&
           strcmp(cf_outcome_name(symptom->outcome), outcome) != 0)
        symptom->outcome++;
    return symptom->level < CF_LEVEL_COUNT &&
           read_signature(arena, json_object_get(record, "signature"), &symptom->signature);
}

bool cf_read_finding(gc_arena *arena, json_t *record, cf_finding *finding)
{
    const char *about, *extension;
    json_t *aliases, *others;
    int version, is_from_vendor, is_shrunk, size, lines;

    if (json_unpack(record, "{si ss ss sb sb si si so so}", "version", &version, "original_from",
                    &about, "extension", &extension, "is_from_fonts", &is_from_vendor, "is_shrunk",
                    &is_shrunk, "bytes", &size, "lines", &lines, "aliases", &aliases, "also_shows",
                    &others) != 0 ||
        version != VERSION || *extension != '.' || strchr(extension, '/'))
        return false;
    finding->about = keep(arena, about);
    finding->extension = keep(arena, extension);
    finding->is_from_vendor = is_from_vendor;
    finding->is_shrunk = is_shrunk;
    finding->size = (uint32_t)size;
    finding->lines = (uint32_t)lines;
    for (size_t i = 0; i < json_array_size(aliases); i++)
        if (!read_signature(arena, json_array_get(aliases, i), GC_APPEND(arena, finding->aliases)))
            return false;
    for (size_t i = 0; i < json_array_size(others); i++) {
        const char *const other = json_string_value(json_array_get(others, i));
        if (other)
            *GC_APPEND(arena, finding->others) = keep(arena, other);
    }
    return read_symptom(arena, record, &finding->symptom);
}

static bool load_finding(gc_arena *arena, const cf_plan *plan, cf_finding finding,
                         cf_findings *findings, gc_problem *problem)
{
    const char *const path = cf_format(arena, "%s/" RECORD, folder_of(arena, plan, &finding));

    if (finding.name[0] == '.' || access(path, F_OK) != 0)
        return true;
    json_t *const record = json_load_file(path, 0, NULL);
    const bool is_read = record && cf_read_finding(arena, record, &finding);
    json_decref(record);
    if (is_read)
        *GC_APPEND(arena, *findings) = finding;
    return is_read ||
           gc_fail(problem, "%s is damaged, or is from a later release; remove its folder", path);
}

bool cf_load_findings(gc_arena *arena, const cf_plan *plan, cf_findings *findings,
                      gc_problem *problem)
{
    bool done = true;

    *findings = (cf_findings){0};
    for (cf_standing standing = 0; standing < CF_STANDING_COUNT; standing++) {
        const char *const folder =
            cf_format(arena, "%s/%s", plan->folder, cf_standing_folders[standing]);
        struct dirent **entries = NULL;
        const int count = scandir(folder, &entries, NULL, alphasort);
        if (count < 0 && errno != ENOENT)
            return gc_fail_system(problem, "read", folder);
        for (int i = 0; i < count; i++) {
            const cf_finding finding = {.name = cf_format(arena, "%s", entries[i]->d_name),
                                        .standing = standing};
            done = done && load_finding(arena, plan, finding, findings, problem);
            free(entries[i]);
        }
        free(entries);
    }
    return done;
}

/* The cause and the adapter's words in small letters, with a number if another finding has those.
 */
static const char *name_for(gc_arena *arena, const cf_plan *plan, cf_finding finding)
{
    const cf_signature *const signature = &finding.symptom.signature;
    char *const stem = cf_format(arena, "%s %s", signature->cause, signature->words);
    size_t size = 0;

    for (const char *at = stem; *at && size < NAME_MAX_SIZE; at++)
        if (isalnum((unsigned char)*at))
            stem[size++] = (char)tolower((unsigned char)*at);
        else if (size > 0 && stem[size - 1] != '-')
            stem[size++] = '-';
    stem[size - (size > 0 && stem[size - 1] == '-')] = '\0';
    finding.name = stem;
    for (uint32_t number = 2; access(folder_of(arena, plan, &finding), F_OK) == 0; number++)
        finding.name = cf_format(arena, "%s-%" PRIu32, stem, number);
    return finding.name;
}

static bool write_record(FILE *out, const void *record)
{
    return record && json_dumpf(record, out, JSON_INDENT(2)) == 0 && fputc('\n', out) != EOF;
}

static bool save_record(gc_arena *arena, const cf_plan *plan, const cf_finding *finding,
                        const char *folder, gc_problem *problem)
{
    json_t *const record = cf_finding_json(arena, plan, finding);
    const bool is_saved =
        gc_save_stream(cf_format(arena, "%s/" RECORD, folder), write_record, record, problem);

    json_decref(record);
    plan->board->revision++;
    return is_saved;
}

bool cf_update_finding(gc_arena *arena, const cf_plan *plan, const cf_finding *finding,
                       gc_problem *problem)
{
    return save_record(arena, plan, finding, folder_of(arena, plan, finding), problem);
}

void cf_remove_finding(gc_arena *arena, const cf_plan *plan, const cf_finding *finding)
{
    (void)cf_remove_tree(folder_of(arena, plan, finding));
    plan->board->revision++;
}

/* Gives a folder the finding's name, and its record. */
static bool put_in_place(gc_arena *arena, const cf_plan *plan, cf_finding *finding,
                         const char *from, gc_problem *problem)
{
    const char *const parent =
        cf_format(arena, "%s/%s", plan->folder, cf_standing_folders[finding->standing]);

    finding->name = name_for(arena, plan, *finding);
    return save_record(arena, plan, finding, from, problem) &&
           ((cf_make_folder(parent) && rename(from, folder_of(arena, plan, finding)) == 0) ||
            gc_fail_system(problem, "write", folder_of(arena, plan, finding)));
}

bool cf_move_finding(gc_arena *arena, const cf_plan *plan, cf_finding *finding,
                     cf_standing standing, gc_problem *problem)
{
    const char *const from = folder_of(arena, plan, finding);

    finding->standing = standing;
    return put_in_place(arena, plan, finding, from, problem);
}

static bool write_bytes(gc_arena *arena, const char *folder, const char *name, gc_bytes bytes)
{
    const cf_font file = cf_font_of(arena, name, bytes);

    return bytes.size == 0 || cf_write_font(&file, cf_format(arena, "%s/%s", folder, name));
}

bool cf_save_finding(gc_arena *arena, const cf_plan *plan, cf_finding *finding,
                     const cf_font *original, const cf_font *shrunk, gc_problem *problem)
{
    const char *const draft = cf_format(arena, "%s/.draft", plan->folder);
    const gtfcheck_format format = cf_format_of(finding->symptom.level);
    const bool is_drawn = cf_skill_of(finding->symptom.level) == CF_RENDER;
    gc_bytes listing = {0};

    finding->extension = original->path;
    finding->size = (uint32_t)cf_font_size(shrunk);
    finding->lines = format == GTFCHECK_FORMAT_SFD ? cf_count_lines(shrunk) : 0;
    if (format != GTFCHECK_FORMAT_SFD)
        (void)gc_disassemble(arena, cf_file_bytes(shrunk, 0), format, &listing);
    (void)cf_remove_tree(draft);
    if (!cf_write_font(original, cf_format(arena, "%s/original%s", draft, original->path)) ||
        !cf_write_font(shrunk, cf_format(arena, "%s/shrunk%s", draft, original->path)) ||
        !write_bytes(arena, draft, "shrunk.asm", listing) ||
        !write_bytes(arena, draft, is_drawn ? "expected.pgm" : "expected.json",
                     finding->symptom.expected) ||
        !write_bytes(arena, draft, "got.out", finding->symptom.got))
        return gc_fail_system(problem, "write a finding under", plan->folder);
    if (finding->name)
        cf_remove_finding(arena, plan, finding);
    return put_in_place(arena, plan, finding, draft, problem);
}
