#pragma once

// Marks a function whose plain loops the compiler turns into vector instructions. On x86-64 it is
// compiled twice, and the loader picks the AVX2 version if the CPU has that. Sanitizers are not
// ready yet when the loader does so.
#if defined(__x86_64__) && defined(__linux__) && !defined(KINDRED_SANITIZED)
#define KINDRED_VECTORIZED __attribute__((target_clones("avx2", "default")))
#else
#define KINDRED_VECTORIZED
#endif
