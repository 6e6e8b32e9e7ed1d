/* Private to the processors: hints that let each compile to one fast function. */
#pragma once

#ifdef __GNUC__
#define INLINE static inline __attribute__((always_inline))
#define COLD static __attribute__((cold, noinline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define INLINE static inline
#define COLD static
#define RARELY(condition) (condition)
#endif
