#include "conformance/runner/worker.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "conformance/suite/files.h"

enum {
    CALL_WORDS = 5 /* render FILE CODE SIZE, and NULL */
};

typedef struct worker {
    cf_supervisor supervisor;
    char **argv; /* the adapter's words, and then the call's */
    char **call;
} worker;

bool cf_send(int socket, const void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        const ssize_t sent = send(socket, (const char *)data + done, size - done, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR)
            return false;
        done += sent < 0 ? 0 : (size_t)sent;
    }
    return true;
}

bool cf_receive(int socket, void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        const ssize_t got = recv(socket, (char *)data + done, size - done, 0);
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        done += got < 0 ? 0 : (size_t)got;
    }
    return true;
}

const char *cf_temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");

    return folder && *folder ? folder : "/tmp";
}

/* The font has the same name in every test, so that an adapter cannot go by that. */
static cf_answer call_in(worker *self, const cf_test *test, const char *folder)
{
    char decode[] = "decode", render[] = "render";
    char name[sizeof "font.sfdir"], path[PATH_MAX];
    char code[sizeof "4294967295"], size[sizeof code];

    (void)snprintf(name, sizeof name, "font%s", strrchr(test->font.path, '.'));
    (void)snprintf(code, sizeof code, "%" PRIu32, test->code);
    (void)snprintf(size, sizeof size, "%" PRIu32, test->size);
    if (!cf_join_path(path, folder, name) || !cf_write_font(&test->font, path))
        return (cf_answer){.ending = CF_NOT_SET_UP, .code = errno};

    char *const calls[][CALL_WORDS] = {{decode, path}, {render, path, code, size}};
    memcpy(self->call, calls[cf_skill_of(test->level) == CF_RENDER], sizeof calls[0]);
    return cf_supervise(&self->supervisor, self->argv);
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

static cf_answer call_adapter(worker *self, const cf_test *test)
{
    char parent[PATH_MAX], folder[PATH_MAX];

    if (!realpath(cf_temporary_folder(), parent) ||
        !cf_join_path(folder, parent, "gtfconform-XXXXXX") || !mkdtemp(folder))
        return (cf_answer){.ending = CF_NOT_SET_UP, .code = errno};
    cf_answer answer = call_in(self, test, folder);
    answer.errors.size = strip_folder(self->supervisor.errors, answer.errors.size, folder);
    (void)cf_remove_tree(folder);
    return answer;
}

static bool reply(int socket, cf_answer answer)
{
    const cf_reply head = {answer.ending, answer.code, (uint32_t)answer.output.size,
                           (uint32_t)answer.errors.size};

    return cf_send(socket, &head, sizeof head) &&
           cf_send(socket, answer.output.data, answer.output.size) &&
           cf_send(socket, answer.errors.data, answer.errors.size);
}

_Noreturn void cf_work(int socket, const cf_adapter *adapter, const cf_suite *suite)
{
    worker self = {.argv = calloc(adapter->word_count + CALL_WORDS, sizeof(char *))};
    uint32_t number;

    /* Out of reach of a signal to the runner's group. */
    setpgid(0, 0);
    if (!self.argv || !cf_become_supervisor(&self.supervisor, adapter->limits, socket))
        _exit(GC_EXIT_TROUBLE);
    memcpy(self.argv, adapter->words, adapter->word_count * sizeof(char *));
    self.call = self.argv + adapter->word_count;

    while (cf_receive(socket, &number, sizeof number))
        if (!reply(socket, call_adapter(&self, &suite->tests.items[number])))
            break;
    _exit(GC_EXIT_OK);
}
