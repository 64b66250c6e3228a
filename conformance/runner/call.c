#include "conformance/runner/call.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "conformance/judge/last_words.h"
#include "conformance/suite/files.h"

enum {
    CALL_WORDS = 5, /* render FILE CODE SIZE, and NULL */
    QUOTED_MAX = 300
};

bool cf_open_caller(cf_caller *caller, const cf_adapter *adapter, int lifeline)
{
    static char serve[] = "serve";

    setpgid(0, 0);
    caller->adapter = adapter;
    caller->argv = calloc(adapter->word_count + CALL_WORDS, sizeof(char *));
    if (!caller->argv || !cf_become_supervisor(&caller->supervisor, adapter->limits, lifeline))
        return false;
    memcpy(caller->argv, adapter->words, adapter->word_count * sizeof(char *));
    caller->argv[adapter->word_count] = serve;
    caller->server = (cf_server){.supervisor = &caller->supervisor, .argv = caller->argv};
    return true;
}

void cf_close_caller(cf_caller *caller)
{
    cf_dismiss_child(&caller->supervisor);
    free(caller->supervisor.output);
    free(caller->argv);
}

static const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");

    return folder && *folder ? folder : "/tmp";
}

static cf_answer pass_words(cf_caller *self, char *const call[CALL_WORDS])
{
    if (self->adapter->serves)
        return cf_ask_server(&self->server, call);
    for (size_t i = 0; i < CALL_WORDS; i++)
        self->argv[self->adapter->word_count + i] = call[i];
    return cf_supervise(&self->supervisor, self->argv);
}

/* The font has the same name in every test, so that an adapter cannot go by that. */
static cf_answer call_in(cf_caller *self, const cf_test *test, const char *folder)
{
    char command[sizeof "rewrite"], name[sizeof "font.sfdir"], path[PATH_MAX];
    char code[sizeof "4294967295"], size[sizeof code];

    (void)snprintf(command, sizeof command, "%s", cf_levels[test->level].command);
    (void)snprintf(name, sizeof name, "%s%s", cf_is_encoding(test->level) ? "model" : "font",
                   strrchr(test->font.path, '.'));
    (void)snprintf(code, sizeof code, "%" PRIu32, test->code);
    (void)snprintf(size, sizeof size, "%" PRIu32, test->size);
    if (!cf_join_path(path, folder, name) || !cf_write_font(&test->font, path))
        return (cf_answer){.ending = CF_NOT_SET_UP, .code = errno};

    char *const calls[][CALL_WORDS] = {{command, path}, {command, path, code, size}};
    return pass_words(self, calls[cf_skill_of(test->level) == CF_RENDER]);
}

/* The folder's name is new each time, and would make two reports of one run differ. */
static size_t strip_folder(uint8_t *text, size_t size, const char *folder)
{
    const size_t length = strlen(folder);
    size_t kept = 0;

    for (size_t at = 0; at < size;) {
        if (size - at > length && memcmp(text + at, folder, length) == 0 &&
            text[at + length] == '/')
            at += length + 1;
        else
            text[kept++] = text[at++];
    }
    return kept;
}

cf_answer cf_call(cf_caller *caller, const cf_test *test)
{
    char parent[PATH_MAX], folder[PATH_MAX];

    if (!realpath(temporary_folder(), parent) ||
        !cf_join_path(folder, parent, "gtfconform-XXXXXX") || !mkdtemp(folder))
        return (cf_answer){.ending = CF_NOT_SET_UP, .code = errno};
    cf_answer answer = call_in(caller, test, folder);
    answer.errors.size = strip_folder(caller->supervisor.errors, answer.errors.size, folder);
    (void)cf_remove_tree(folder);
    return answer;
}

static const char *hint_for_start(const char *program, int error)
{
    const bool exists = access(program, F_OK) == 0;

    if (error == ENOEXEC)
        return "; a script needs a #! line";
    if (error == EACCES && exists)
        return "; it must be a file that is executable (chmod +x)";
    if (error != ENOENT || !exists)
        return "";
    return strchr(program, '/') ? "; the file is there, so check its #! line, and for CRLF in that"
                                : "; it is not on PATH, so write ./ before it";
}

static bool fail_to_serve(const cf_answer *answer, gc_problem *problem)
{
    const gc_bytes said = gc_slice(cf_last_line(answer->errors), 0, QUOTED_MAX);

    gc_fail(problem,
            "--serve needs an adapter that prints \"ready\" when it is given \"serve\"; %s",
            answer->code == CF_TIMED_OUT ? "this one timed out first (does it flush its output?)"
            : answer->code == CF_FLOODED ? "this one printed too much else"
                                         : "this one ended first");
    return said.size > 0 && gc_fail_more(problem, ", and said: %.*s", (int)said.size, said.data);
}

bool cf_was_called(const cf_adapter *adapter, const cf_answer *answer, gc_problem *problem)
{
    const char *program = adapter->words[0];

    errno = answer->code;
    if (answer->ending == CF_NOT_SET_UP)
        return gc_fail_system(problem, "write a font under", temporary_folder());
    if (answer->ending == CF_NOT_SERVING)
        return fail_to_serve(answer, problem);
    if (answer->ending != CF_NOT_STARTED)
        return true;
    gc_fail_system(problem, "start the adapter", program);
    return gc_fail_more(problem, "%s", hint_for_start(program, answer->code));
}
