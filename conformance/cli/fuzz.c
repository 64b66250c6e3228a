#include <inttypes.h>

#include "conformance/cli/adapter.h"
#include "conformance/cli/commands.h"
#include "conformance/cli/trial.h"
#include "conformance/fuzz/folder.h"
#include "conformance/fuzz/report.h"
#include "conformance/suite/strings.h"
#include "host/names.h"
#include "host/save.h"

enum {
    USUAL_SECONDS = 600,
    MOST_SECONDS = 365 * 24 * 3600
};

/* In the same order. */
static const char *const format_names[] = {"text", "json", "junit", NULL};
static const struct {
    const char *file;
    gc_writer *write;
} formats[] = {
    {"report.txt", cf_write_campaign_text},
    {"report.json", cf_write_campaign_json},
    {"junit.xml", cf_write_campaign_junit},
};

static bool read_time(cf_session *session, uint32_t *seconds)
{
    static const struct {
        const char *suffix;
        uint32_t seconds;
    } units[] = {{"", 1}, {"s", 1}, {"m", 60}, {"h", 3600}, {"d", 86400}};
    const char *const text = gc_argument(session->arguments, "time");
    uint64_t count = 0;
    size_t digits = 0;

    *seconds = USUAL_SECONDS;
    if (!text)
        return true;
    for (; gc_is_digit((uint8_t)text[digits]) && count <= MOST_SECONDS; digits++)
        count = count * 10 + (uint64_t)(text[digits] - '0');
    for (size_t i = 0; digits > 0 && i < GC_COUNT(units); i++)
        if (gc_equal_folded(gc_bytes_of(text + digits), gc_bytes_of(units[i].suffix)) &&
            count * units[i].seconds <= MOST_SECONDS) {
            *seconds = (uint32_t)count * units[i].seconds;
            return true;
        }
    return gc_fail(
        &session->problem,
        "--time needs a whole number with s, m, h or d, as in 10m, of at most a year, not \"%s\"",
        text);
}

static bool read_plan(cf_session *session, cf_plan *plan)
{
    const char *const folder = gc_argument(session->arguments, "out");
    uint32_t mebibytes;

    *plan = (cf_plan){.suite = &session->suite,
                      .folder = folder ? folder : "gtfconform-fuzz",
                      .has_seed = gc_argument(session->arguments, "seed") != NULL,
                      .stops_at_first = gc_argument(session->arguments, "fail-fast") != NULL,
                      .rulings.takes_all = gc_argument(session->arguments, "advisory") != NULL,
                      .lock = -1};
    if (!*plan->folder)
        return gc_fail(&session->problem, "--out needs a folder");
    if (!cf_read_adapter(session, &plan->adapter, &plan->jobs) ||
        !read_time(session, &plan->seconds) || !cf_read_seed(session, &plan->seed) ||
        !cf_read_judging(session, &mebibytes) ||
        !cf_count_option(session, "count", CF_NO_FONT, CF_NO_FONT, &plan->most_fonts))
        return false;
    plan->adapter.limits.output_mebibytes = (int32_t)mebibytes;
    plan->tolerance = session->run.tolerance;
    plan->states_rejections = session->run.states_rejections;
    plan->implementation = cf_quote_command(&session->arena, plan->adapter.words);
    plan->repeat_before = cf_command_to_repeat(session, "run");
    plan->repeat_after = cf_format(&session->arena, " -- %s", plan->implementation);
    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        plan->is_claimed[level] = session->run.levels[level].is_claimed;
    return true;
}

static void add_notices(cf_session *session, cf_campaign *campaign)
{
    gc_arena *const arena = &session->arena;
    const uint32_t unrepeated = campaign->plan.board->unrepeated;
    const uint32_t advisory = cf_count_findings(campaign, CF_ADVISORY);

    cf_note_restarts(session, campaign->plan.board->restarts);
    if (unrepeated > 0)
        cf_add_notice(session,
                      cf_format(arena,
                                "%" PRIu32 " failure%s did not happen again in a fresh process; "
                                "the adapter keeps state between calls, or varies from run to run",
                                unrepeated, cf_plural(unrepeated)));
    if (advisory > 0)
        cf_add_notice(session, cf_format(arena,
                                         "not counted: %" PRIu32
                                         " failure%s on your fonts that may rest on an advisory "
                                         "ruling; see %s/%s, or give --advisory",
                                         advisory, cf_plural(advisory), campaign->plan.folder,
                                         cf_standing_folders[CF_ADVISORY]));
    for (uint32_t i = 0; i < session->run.notices.count; i++)
        *GC_APPEND(arena, campaign->notices) = session->run.notices.items[i];
}

static bool write_reports(cf_session *session, const cf_campaign *campaign, size_t format)
{
    for (size_t i = 0; i < GC_COUNT(formats); i++)
        if (!gc_save_stream(
                cf_format(&session->arena, "%s/%s", campaign->plan.folder, formats[i].file),
                formats[i].write, campaign, &session->problem))
            return false;
    return formats[format].write(stdout, campaign) || gc_fail_memory(&session->problem);
}

static bool fuzz(cf_session *session)
{
    cf_campaign campaign = {.arena = &session->arena};
    cf_plan *const plan = &campaign.plan;
    size_t format = 0;

    if (!read_plan(session, plan) || !cf_read_report_format(session, format_names, &format))
        return false;
    for (gtfcheck_format each = GTFCHECK_FORMAT_GTF; each <= GTFCHECK_FORMAT_SFD; each++)
        if (cf_claims_format(&session->run, each))
            cf_learn_rulings(&session->arena, &plan->rulings, &session->suite, each);

    bool done = cf_open_folder(&session->arena, plan, &session->problem) &&
                cf_run_campaign(&campaign, &session->problem);
    if (done) {
        add_notices(session, &campaign);
        done = write_reports(session, &campaign, format);
        if (cf_count_findings(&campaign, CF_OPEN) > 0)
            session->run.verdict = CF_VERDICT_FAILED;
    }
    cf_close_folder(plan);
    return done;
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_session(arguments, cf_add_vendor_fonts, fuzz);
}

static const gc_option options[] = {
    {"level", 0, "LEVEL", "Fuzz these levels, as in gtf, sfd/layout or all; may be repeated"},
    {"without", 0, "FEATURE", "Leave out a feature of SFD, as in cid; may be repeated"},
    {"time", 0, "TIME", "Search for this long, as in 90s or 2h (default 10m)"},
    {"count", 0, "N", "Stop sooner, after this many fonts"},
    {"fail-fast", 0, NULL, "Stop sooner, once a finding is shrunk"},
    {"seed", 0, "N", "Which fonts to try (default: the folder's seed, or else a new one)"},
    {"out", 0, "DIR", "Keep findings and progress here (default gtfconform-fuzz)"},
    {"fonts", 0, "DIR", "Also try your own fonts, and variations of them; may be repeated"},
    {"advisory", 0, NULL, "Also find what rests on an advisory ruling"},
    CF_ADAPTER_OPTIONS,
    CF_JUDGING_OPTIONS,
    {"json", 0, NULL, "The same as --format json"},
    {"format", 0, "FORMAT", "Print the report as text (the default), json or junit"},
    {"corpus", 0, "DIR", "Use this corpus, not the one that came with the program"},
    {0},
};

const gc_command cf_command_fuzz = {
    .name = "fuzz",
    .usage = "[OPTION]... -- ADAPTER [ARGUMENT]...",
    .summary = "Search for fonts that an adapter gets wrong, and shrink them",
    .details =
        "The adapter is that of \"gtfconform run\". Each finding is a folder in DIR/findings,\n"
        "with its smallest font as shrunk.sfd, shrunk.gtf or shrunk.fon. The same command\n"
        "resumes, and first says which findings are fixed; --time 0 does only that.\n"
        "\n"
        "Exit status: 0 no findings, 1 findings, 2 the campaign could not be run.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = GC_ANY_NUMBER,
    .run = run,
};
