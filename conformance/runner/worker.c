#include "conformance/runner/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

pid_t cf_fork_worker(struct pollfd *sockets, uint32_t count, int *own)
{
    int ends[2];

    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return -1;
    const pid_t pid = fork();
    const int error = errno;

    if (pid != 0)
        close(ends[1]);
    if (pid > 0) {
        sockets[count] = (struct pollfd){.fd = ends[0], .events = POLLIN};
        return pid;
    }
    /* A worker learns that its parent has gone only if it holds none of the parent's ends. */
    close(ends[0]);
    for (uint32_t i = 0; pid == 0 && i < count; i++)
        close(sockets[i].fd);
    if (pid == 0)
        fcntl(*own = ends[1], F_SETFD, FD_CLOEXEC);
    errno = error;
    return pid;
}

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

static bool reply(int socket, cf_answer answer)
{
    const cf_reply head = {answer.ending, answer.code, (uint32_t)answer.output.size,
                           (uint32_t)answer.errors.size, answer.needed_restart};

    return cf_send(socket, &head, sizeof head) &&
           cf_send(socket, answer.output.data, answer.output.size) &&
           cf_send(socket, answer.errors.data, answer.errors.size);
}

_Noreturn void cf_work(int socket, const cf_adapter *adapter, const cf_suite *suite)
{
    cf_caller caller;
    uint32_t number;

    if (!cf_open_caller(&caller, adapter, socket))
        _exit(GC_EXIT_TROUBLE);
    while (cf_receive(socket, &number, sizeof number))
        if (!reply(socket, cf_call(&caller, &suite->tests.items[number])))
            break;
    cf_close_caller(&caller);
    _exit(GC_EXIT_OK);
}
