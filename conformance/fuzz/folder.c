#include "conformance/fuzz/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"

/* The file of progress is these words, little-endian, and then the slots of the steering. */
enum {
    MAGIC,
    VERSION,
    SEED,
    NEXT_FONT,
    HEAD_WORDS
};

static const uint32_t magic = 0x5A465447; /* "GTFZ" */
static const uint32_t version = 1;

#define LOCK "campaign.lock"
#define PROGRESS "progress.bin"

/* Findings are removed and replaced in it, so it must not be a folder with other uses. */
static bool is_ours(gc_arena *arena, const char *folder)
{
    DIR *const listing = opendir(folder);
    bool is_empty = true;

    for (const struct dirent *entry; listing && (entry = readdir(listing)) != NULL;)
        is_empty &= entry->d_name[0] == '.';
    if (listing)
        closedir(listing);
    return is_empty || access(cf_format(arena, "%s/" LOCK, folder), F_OK) == 0;
}

static bool take_lock(gc_arena *arena, cf_plan *plan, gc_problem *problem)
{
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_len = 1};

    if (!is_ours(arena, plan->folder))
        return gc_fail(problem, "%s is not empty, and is no campaign's folder; give another --out",
                       plan->folder);
    if (cf_make_folder(plan->folder))
        plan->lock =
            open(cf_format(arena, "%s/" LOCK, plan->folder), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (plan->lock < 0)
        return gc_fail_system(problem, "write into", plan->folder);
    if (fcntl(plan->lock, F_SETLK, &lock) == 0)
        return true;
    return errno == EACCES || errno == EAGAIN
               ? gc_fail(problem, "another campaign is using %s; give each its own --out",
                         plan->folder)
               : gc_fail_system(problem, "lock", plan->folder);
}

static bool read_word(FILE *file, uint32_t *word)
{
    uint8_t bytes[4] = {0};
    const bool is_read = fread(bytes, sizeof bytes, 1, file) == 1;

    *word = gc_u32le((gc_bytes){bytes, sizeof bytes}, 0);
    return is_read;
}

bool cf_read_progress(FILE *file, cf_plan *plan)
{
    uint32_t head[HEAD_WORDS], word;

    for (size_t i = 0; i < HEAD_WORDS; i++)
        if (!read_word(file, &head[i]))
            return false;
    if (head[MAGIC] != magic || head[VERSION] != version)
        return false;
    if (plan->has_seed && head[SEED] != plan->seed)
        return true;
    plan->seed = head[SEED];
    plan->board->next_font = head[NEXT_FONT];
    for (size_t i = 0; i < CF_STEERING_SLOTS; i++) {
        if (!read_word(file, &word))
            return false;
        plan->board->steering.first_font[i] = word;
    }
    return true;
}

bool cf_open_folder(gc_arena *arena, cf_plan *plan, gc_problem *problem)
{
    const char *const path = cf_format(arena, "%s/" PROGRESS, plan->folder);
    void *const memory =
        mmap(NULL, sizeof(cf_board), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

    plan->lock = -1;
    if (memory == MAP_FAILED)
        return gc_fail_memory(problem);
    plan->board = memory;
    plan->board->revision = 1; /* so that each job loads the findings */
    plan->board->states_rejections = plan->states_rejections;
    for (size_t i = 0; i < CF_JOBS_MAX; i++)
        plan->board->choosing[i] = plan->board->trying[i] = CF_NO_FONT;
    if (!take_lock(arena, plan, problem))
        return false;

    FILE *const file = fopen(path, "rb");
    if (!file)
        return errno == ENOENT || gc_fail_system(problem, "read", path);
    const bool is_read = cf_read_progress(file, plan);
    (void)fclose(file);
    return is_read ||
           gc_fail(problem, "%s is damaged, or is from a later release; remove it to search afresh",
                   path);
}

static void write_word(FILE *out, uint32_t word)
{
    for (int i = 0; i < 4; i++)
        (void)fputc((int)(word >> 8 * i & 0xFF), out);
}

bool cf_write_progress(FILE *out, const void *context)
{
    const cf_plan *const plan = context;
    uint32_t head[HEAD_WORDS] = {magic, version, plan->seed, plan->board->next_font};

    /* A font that was under way is tried again. */
    for (uint32_t i = 0; i < plan->jobs; i++) {
        const uint32_t number = plan->board->trying[i];
        head[NEXT_FONT] = number < head[NEXT_FONT] ? number : head[NEXT_FONT];
    }
    for (size_t i = 0; i < HEAD_WORDS; i++)
        write_word(out, head[i]);
    for (size_t i = 0; i < CF_STEERING_SLOTS; i++)
        write_word(out, plan->board->steering.first_font[i]);
    return true;
}

bool cf_save_progress(gc_arena *arena, const cf_plan *plan, gc_problem *problem)
{
    return gc_save_stream(cf_format(arena, "%s/" PROGRESS, plan->folder), cf_write_progress, plan,
                          problem);
}

void cf_close_folder(cf_plan *plan)
{
    if (plan->board)
        munmap(plan->board, sizeof(cf_board));
    if (plan->lock >= 0)
        close(plan->lock);
    plan->board = NULL;
}
