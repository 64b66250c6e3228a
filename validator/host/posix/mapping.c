#include "host/mapping.h"

#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>

/* Linux can map every page in one step, which is faster than a fault for each few. */
#ifndef MAP_POPULATE
#define MAP_POPULATE 0
#endif

typedef struct guard {
    gc_bytes contents;
    sigjmp_buf escape;
} guard;

/* The signal goes to the thread that touched the missing page. */
static _Thread_local guard *volatile active;

static void on_bus_error(int number, siginfo_t *info, void *context)
{
    (void)context;
    guard *const current = active;
    if (current &&
        (uintptr_t)info->si_addr - (uintptr_t)current->contents.data < current->contents.size)
        siglongjmp(current->escape, 1);
    signal(number, SIG_DFL);
    raise(number);
}

static gc_mapping_end use_guarded(gc_bytes contents, void (*use)(void *, gc_bytes), void *context)
{
    /* With SA_NODEFER the handler blocks nothing, so the jump has no signal mask to restore. */
    const struct sigaction action = {.sa_sigaction = on_bus_error,
                                     .sa_flags = SA_SIGINFO | SA_NODEFER};
    guard current = {.contents = contents};

    if (sigaction(SIGBUS, &action, NULL) != 0)
        return GC_MAPPING_REFUSED;
    if (sigsetjmp(current.escape, 0) != 0) {
        active = NULL;
        return GC_MAPPING_LOST;
    }
    active = &current;
    use(context, contents);
    active = NULL;
    return GC_MAPPING_USED;
}

gc_mapping_end gc_use_mapping(int descriptor, size_t size,
                              void (*use)(void *context, gc_bytes contents), void *context)
{
    void *const data = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor, 0);
    if (data == MAP_FAILED)
        return GC_MAPPING_REFUSED;
    const gc_mapping_end end = use_guarded((gc_bytes){data, size}, use, context);
    munmap(data, size);
    return end;
}
