// The Highway library compiles a hot loop (a kernel) once for each family of vector instructions (a
// target). This file picks, at run time, the build that the CPU can run. Highway's shared library
// could do that too, but it spends 4 ms calibrating a timer in every process, so it is not linked.
#pragma once

#include <string_view>
#include <vector>

namespace kindred {

enum class SimdTarget {
  scalar,    ///< The plain loop, which the tests compare the others with.
  baseline,  ///< What the compiler may assume on any CPU of this architecture.
  sse4,
  avx2,
  avx512,
};

/// The targets that this CPU can run, slowest first.
const std::vector<SimdTarget>& supported_simd_targets();

/// The targets that an x86 CPU with these space-separated features can run.
std::vector<SimdTarget> x86_targets_with(std::string_view features);

inline SimdTarget best_simd_target() { return supported_simd_targets().back(); }

std::string_view to_string(SimdTarget target);

template <class Kernel>
Kernel choose_kernel(SimdTarget target, Kernel baseline, Kernel sse4, Kernel avx2, Kernel avx512) {
  if (target == SimdTarget::avx512 && avx512 != nullptr) return avx512;
  if (target == SimdTarget::avx2 && avx2 != nullptr) return avx2;
  if (target == SimdTarget::sse4 && sse4 != nullptr) return sse4;
  return baseline;
}

}  // namespace kindred

/// The build of `kernel` for `target`, in a file that Highway compiles once per target.
#define KINDRED_KERNEL(target, kernel)                                                        \
  ::kindred::choose_kernel<decltype(&HWY_STATIC_DISPATCH(kernel))>(                           \
      target, &HWY_STATIC_DISPATCH(kernel), HWY_CHOOSE_SSE4(kernel), HWY_CHOOSE_AVX2(kernel), \
      HWY_CHOOSE_AVX3(kernel))
