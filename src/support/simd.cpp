#include "support/simd.h"

#include <array>

namespace kindred {
namespace {

std::vector<SimdTarget> detect_simd_targets() {
#if defined(__x86_64__)
  std::vector targets{SimdTarget::scalar};
  if (!__builtin_cpu_supports("sse4.2") || !__builtin_cpu_supports("pclmul") ||
      !__builtin_cpu_supports("aes")) {
    return targets;
  }
  targets.push_back(SimdTarget::sse4);
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") ||
      !__builtin_cpu_supports("fma")) {
    return targets;
  }
  targets.push_back(SimdTarget::avx2);
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
      __builtin_cpu_supports("avx512bw")) {
    targets.push_back(SimdTarget::avx512);
  }
  return targets;
#else
  return {SimdTarget::scalar, SimdTarget::baseline};
#endif
}

}  // namespace

const std::vector<SimdTarget>& supported_simd_targets() {
  static const std::vector<SimdTarget> targets = detect_simd_targets();
  return targets;
}

std::string_view to_string(SimdTarget target) {
  constexpr std::array kNames{"scalar", "baseline", "sse4", "avx2", "avx512"};
  return kNames.at(static_cast<std::size_t>(target));
}

}  // namespace kindred
