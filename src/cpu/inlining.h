/* Private to the processors: hints that let each compile to one fast function. */
#pragma once

/* Unoptimised or instrumented, each opcode would keep its own copy of every operand's code, and
 * the compiler would take many minutes. */
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(RB_INSTRUMENTED)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static inline
#endif

#ifdef __GNUC__
#define COLD static __attribute__((cold, noinline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define COLD static
#define RARELY(condition) (condition)
#endif
