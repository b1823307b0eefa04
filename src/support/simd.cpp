#include "support/simd.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

#include <algorithm>
#include <array>
#include <string>

#include "support/strings.h"

namespace kindred {
namespace {

std::vector<SimdTarget> detect_simd_targets() {
#if defined(__x86_64__)
  std::string features;
  const auto note = [&](const char* name, bool is_there) {
    if (is_there) features.append(name).append(" ");
  };
// The built-in takes only a literal.
#define KINDRED_NOTE(name) note(name, __builtin_cpu_supports(name))
  KINDRED_NOTE("sse2");
  KINDRED_NOTE("ssse3");
  KINDRED_NOTE("sse4.1");
  KINDRED_NOTE("sse4.2");
  KINDRED_NOTE("pclmul");
  KINDRED_NOTE("aes");
  KINDRED_NOTE("avx");
  KINDRED_NOTE("avx2");
  KINDRED_NOTE("bmi");
  KINDRED_NOTE("bmi2");
  KINDRED_NOTE("fma");
  KINDRED_NOTE("avx512f");
  KINDRED_NOTE("avx512vl");
  KINDRED_NOTE("avx512dq");
  KINDRED_NOTE("avx512bw");
#undef KINDRED_NOTE
  // Clang's built-in does not know this one.
  unsigned unused = 0;
  unsigned bits = 0;
  note("f16c", __get_cpuid(1, &unused, &unused, &bits, &unused) != 0 && (bits & bit_F16C) != 0);
  return x86_targets_with(features);
#else
  return {SimdTarget::scalar, SimdTarget::baseline};
#endif
}

}  // namespace

std::vector<SimdTarget> x86_targets_with(std::string_view features) {
  // The CPU features that each target needs, besides those of the target before it.
  constexpr std::array<std::pair<SimdTarget, std::string_view>, 3> kNeeds{
      {{SimdTarget::sse4, "sse2 ssse3 sse4.1 sse4.2 pclmul aes"},
       {SimdTarget::avx2, "avx avx2 bmi bmi2 fma f16c"},
       {SimdTarget::avx512, "avx512f avx512vl avx512dq avx512bw"}}};
  const auto is_there = [&](std::string_view feature) { return is_listed(features, feature); };
  std::vector targets{SimdTarget::scalar};
  for (const auto& [target, needs] : kNeeds) {
    if (!std::ranges::all_of(split(needs), is_there)) break;
    targets.push_back(target);
  }
  return targets;
}

const std::vector<SimdTarget>& supported_simd_targets() {
  static const std::vector<SimdTarget> targets = detect_simd_targets();
  return targets;
}

std::string_view to_string(SimdTarget target) {
  constexpr std::array kNames{"scalar", "baseline", "sse4", "avx2", "avx512"};
  return kNames.at(static_cast<std::size_t>(target));
}

}  // namespace kindred
