/* The lesser of two numbers, which C11 does not offer. */
#pragma once

#include <stdint.h>

static inline unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

static inline uint64_t least_64(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}
