// The hot kernels.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <random>

#include "align/tiler.h"
#include "fingerprint/fingerprint.h"
#include "fingerprint/rolling_hash.h"
#include "search/pattern_set.h"
#include "tokenize/code/language.h"
#include "tokenize/code/lexer.h"

namespace kindred {
namespace {

constexpr std::size_t kSymbols = 2048;
constexpr std::size_t kBytes = 1U << 17U;

template <class Items>
Items random_items(std::size_t size, unsigned first, unsigned count, unsigned seed = 1) {
  std::mt19937 random(seed);
  Items items(size, 0);
  std::ranges::generate(items, [&] { return first + random() % count; });
  return items;
}

template <class Kernel>
void measure(benchmark::State& state, std::size_t items, Kernel kernel) {
  for ([[maybe_unused]] const auto iteration : state) {
    kernel();
    benchmark::ClobberMemory();
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(items));
}

void rolling_hash(benchmark::State& state) {
  const auto symbols = random_items<Hashes>(kSymbols, 0, 60);
  Hashes grams;
  measure(state, kSymbols, [&] { fingerprint::hash_grams(symbols, 10, grams); });
}
BENCHMARK(rolling_hash);

void winnowing(benchmark::State& state) {
  // Too many for the branch predictor to learn by heart.
  const auto hashes = random_items<Hashes>(64 * kSymbols, 0, ~0U);
  std::vector<std::uint32_t> positions;
  measure(state, hashes.size(), [&] {
    for (std::size_t at = 0; at < hashes.size(); at += kSymbols)
      fingerprint::winnow(HashSpan(hashes).subspan(at, kSymbols), 7, positions);
  });
}
BENCHMARK(winnowing);

void one_pattern(benchmark::State& state) {
  const auto text = random_items<std::string>(kBytes, 'a', 26);
  std::vector<std::uint32_t> offsets;
  measure(state, kBytes, [&] { search::probe_scan(text, "a tell-tale phrase", offsets); });
}
BENCHMARK(one_pattern);

void many_patterns(benchmark::State& state) {
  const auto letters = static_cast<unsigned>(state.range(1));
  const auto text = random_items<std::string>(kBytes, 'a', letters);
  std::vector<std::string> patterns;
  for (unsigned seed = 0; seed < state.range(0); ++seed)
    patterns.push_back(random_items<std::string>(20 + seed % 40, 'a', letters, seed + 2));
  const search::PatternSet set(patterns);
  measure(state, kBytes, [&] {
    search::Findings findings{kBytes, true};
    set.scan(text, findings);
  });
}
BENCHMARK(many_patterns)->ArgNames({"patterns", "letters"})->ArgsProduct({{100, 100'000}, {4, 26}});

void lexing(benchmark::State& state) {
  std::string text;
  while (text.size() < kBytes)
    text += "for (int i = 0; i < count; i++) {\n  total += values[i] * 2.5;  // sum\n}\n";
  measure(state, text.size(), [&] {
    tokenize::CodeTokens code;
    tokenize::lex_code(*tokenize::find_language("cpp"), text, 0, code);
  });
}
BENCHMARK(lexing);

void tiling(benchmark::State& state) {
  const auto left = random_items<Hashes>(kSymbols, 0, 8);
  Hashes right = left;
  for (std::size_t at = 0; at < kSymbols; at += 50) right[at] = 9;
  align::Tiler tiler;
  measure(state, kSymbols, [&] {
    tiler.start({left, {{0, kSymbols}}}, {right, {{0, kSymbols}}});
    tiler.take_runs(16);
  });
}
BENCHMARK(tiling);

}  // namespace
}  // namespace kindred
