/* Runs before the native program's runtime, which would abort on a processor that lacks its instruction set. */
#include <stdio.h>
#include <stdlib.h>

#define HAS(feature) __builtin_cpu_supports(feature)

/* The level of x86-64, by the features that compilers of every age can ask for. */
static int level_of_processor(void)
{
    __builtin_cpu_init();
    if (!(HAS("sse4.2") && HAS("popcnt")))
        return 1;
    if (!(HAS("avx2") && HAS("bmi") && HAS("bmi2") && HAS("fma")))
        return 2;
    if (!(HAS("avx512f") && HAS("avx512bw") && HAS("avx512cd") && HAS("avx512dq") && HAS("avx512vl")))
        return 3;
    return 4;
}

__attribute__((constructor(101))) static void require_instruction_set(void)
{
    static const char *const needs[] = { [2] = "SSE4.2", [3] = "AVX2", [4] = "AVX-512" };
    static const char *const remedies[] = {
        [1] = ".NET itself needs it",
        [2] = "use the portable tool, or publish with -p:InstructionSet=baseline",
        [3] = "use the portable tool, or publish with -p:InstructionSet=avx2",
    };
    int level = level_of_processor();
    if (level >= X64_LEVEL)
        return;
    fprintf(stderr, "error: this build of antmst needs %s, which the processor lacks; %s\n",
            needs[level == 1 ? 2 : X64_LEVEL], remedies[level]);
    _Exit(2);
}
