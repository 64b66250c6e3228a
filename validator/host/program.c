#include "host/program.h"

#include <errno.h>
#include <stdio.h>

#include "host/path.h"
#include "host/process.h"
#include "host/shell.h"

enum {
    COMMAND_COLUMN = 10,
    OPTION_COLUMN = 30
};

static void print_option(const gc_option *option)
{
    int width = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
    width += printf("--%s", option->name);
    if (option->value)
        width += printf(" %s", option->value);
    printf("%*s  %s\n", width < OPTION_COLUMN ? OPTION_COLUMN - width : 0, "", option->help);
}

static void print_options(const gc_command *command)
{
    for (const gc_option *option = command->options; option && option->name; option++)
        print_option(option);
    print_option(&(gc_option){"help", 'h', NULL, "Show this help"});
}

static gc_exit print_command_help(const gc_program *program, const gc_command *command)
{
    printf("Usage: %s %s %s\n\n%s.\n\nOptions:\n", program->name, command->name, command->usage,
           command->summary);
    print_options(command);
    if (command->details)
        printf("\n%s", command->details);
    return GC_EXIT_OK;
}

static gc_exit print_program_help(const gc_program *program)
{
    const gc_command *const usual = program->usual;

    fputs("Usage: ", stdout);
    if (usual)
        printf("%s [%s] %s\n       ", program->name, usual->name, usual->usage);
    printf("%s COMMAND [ARGUMENT]...\n\n%s.\n\nCommands:\n", program->name, program->summary);
    for (const gc_command *const *command = program->commands; *command; command++)
        printf("  %-*s%s\n", COMMAND_COLUMN, (*command)->name, (*command)->summary);
    printf("  %-*s%s\n\nOptions:\n", COMMAND_COLUMN, "help", "Show the options of a command");
    print_options(usual ? usual : &(gc_command){0});
    print_option(&(gc_option){"version", 0, NULL, "Show the version"});
    if (program->details)
        printf("\n%s", program->details);
    return GC_EXIT_OK;
}

static const gc_command *find_command(const gc_program *program, const char *name)
{
    for (const gc_command *const *command = program->commands; *command; command++)
        if (strcmp((*command)->name, name) == 0)
            return *command;
    return NULL;
}

static gc_suggestion suggest_command(const gc_program *program, const char *name)
{
    gc_suggestion suggestion = gc_suggest_for(gc_bytes_of(name));
    for (const gc_command *const *command = program->commands; *command; command++)
        gc_consider(&suggestion, gc_bytes_of((*command)->name));
    return suggestion;
}

static gc_exit refuse_command(const gc_program *program, const char *name)
{
    const gc_suggestion suggestion = suggest_command(program, name);
    gc_problem problem;
    gc_fail_unknown(&problem, "command", &suggestion);
    gc_complain("%s", problem.text);
    fprintf(stderr, "\"%s --help\" lists the commands.\n", program->name);
    return GC_EXIT_TROUBLE;
}

static bool count_operands(const gc_command *command, const gc_arguments *arguments,
                           gc_problem *problem)
{
    if (arguments->operand_count < command->least_operands)
        return gc_fail(problem, "%s needs an argument", command->name);
    if (arguments->operand_count > command->most_operands)
        return gc_fail(problem, "too many arguments for %s, from \"%s\" on", command->name,
                       arguments->operands[command->most_operands]);
    return true;
}

static gc_exit run_command(const gc_program *program, const gc_command *command, char **words)
{
    gc_arguments arguments;
    gc_problem problem;
    gc_exit status;

    const bool parsed = gc_parse_arguments(&arguments, command->options, words, &problem);
    if (parsed && gc_argument(&arguments, "help")) {
        status = print_command_help(program, command);
    } else if (parsed && gc_expand_paths(&arguments, &problem) &&
               count_operands(command, &arguments, &problem)) {
        status = command->run(&arguments);
    } else {
        status = gc_complain("%s", problem.text);
        fprintf(stderr, "Usage: %s %s %s\n\"%s help %s\" tells more.\n", program->name,
                command->name, command->usage, program->name, command->name);
    }
    gc_arguments_free(&arguments);
    return status;
}

static gc_exit run_help(const gc_program *program, const char *topic)
{
    if (!topic || topic[0] == '-' || strcmp(topic, "help") == 0)
        return print_program_help(program);
    const gc_command *const command = find_command(program, topic);
    return command ? print_command_help(program, command) : refuse_command(program, topic);
}

/* A word that is close to a command's name, and is no file's. */
static bool is_mistyped_command(const gc_program *program, const char *word)
{
    return !strpbrk(word, "-./\\*?") && suggest_command(program, word).best.size > 0 &&
           gc_kind_at(word) == GC_FILE_UNKNOWN;
}

static gc_exit dispatch(const gc_program *program, char **words)
{
    if (!words[0]) {
        gc_complain("nothing to do; \"%s --help\" shows what it can", program->name);
        return GC_EXIT_TROUBLE;
    }
    const gc_bytes first = gc_bytes_of(words[0]);
    if (gc_is(first, "help") || gc_is(first, "--help") || gc_is(first, "-h"))
        return run_help(program, words[1]);
    if (gc_is(first, "--version")) {
        printf("%s %s\n", program->name, GTFCHECK_VERSION);
        return GC_EXIT_OK;
    }
    const gc_command *const command = find_command(program, words[0]);
    if (command)
        return run_command(program, command, words + 1);
    if (!program->usual || is_mistyped_command(program, words[0]))
        return refuse_command(program, words[0]);
    return run_command(program, program->usual, words);
}

int gc_run_program(const gc_program *program, int argc, char **argv)
{
    gc_prepare_process();
    gc_set_program_name(program->name);

    char **const words = gc_command_words(argc, argv);
    const gc_exit status = words ? dispatch(program, words) : gc_complain("out of memory");
    errno = EIO;
    if (fflush(stdout) == 0 && !ferror(stdout))
        return (int)status;
    /* A reader that has seen enough, such as head, needs no message. */
    if (!gc_is_broken_pipe())
        gc_complain("cannot write standard output: %s", strerror(errno));
    return GC_EXIT_TROUBLE;
}
