/* How libFuzzer chooses among the inputs of our own harnesses, unless a flag says otherwise. */
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerInitialize(int *count, char ***arguments);

/*
 * After each run libFuzzer searches a plain list of the rare features for every feature met. The
 * harnesses have 60,000 features, so at the usual threshold of 255 that takes half of the time.
 */
static char threshold[] = "-entropic_feature_frequency_threshold=4";
/* One damaged font can cost as much as a thousand others, in proofs of its fixes. */
static char scaling[] = "-entropic_scale_per_exec_time=1";

int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    static char **extended; /* so that it is no leak */

    extended = calloc((size_t)*count + 3, sizeof *extended);
    if (!extended)
        return 0;
    extended[0] = (*arguments)[0];
    extended[1] = threshold;
    extended[2] = scaling;
    memcpy(extended + 3, *arguments + 1, (size_t)(*count - 1) * sizeof *extended);
    *arguments = extended;
    *count += 2;
    return 0;
}
