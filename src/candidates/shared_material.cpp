#include "candidates/shared_material.h"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <utility>

#include "candidates/candidates.h"
#include "candidates/tuning.h"
#include "support/numbers.h"

namespace kindred::candidates {
namespace {

/// Finds the dense parts of a row of hits and misses. Each hit earns 1 and each miss costs
/// something. A part ends at its highest total, once the total has fallen back to 0.
class DenseParts {
 public:
  /// Adds the hit at this place. The places since the last one are misses. Returns the part that
  /// they have ended, if it has at least `least` hits.
  std::optional<Range> add(std::uint32_t place, float cost_of_a_miss, std::uint32_t least) {
    std::optional<Range> ended;
    total_ -= cost_of_a_miss * static_cast<float>(place - next_);
    if (total_ <= 0 || total_ < peak_ - kLargestFall) {
      ended = last(least);
      *this = {};
      best_.begin = place;
    }
    next_ = place + 1;
    ++hits_;
    if (++total_ > peak_) std::tie(peak_, best_.end, best_hits_) = std::tuple(total_, next_, hits_);
    return ended;
  }

  [[nodiscard]] std::optional<Range> last(std::uint32_t least) const {
    return best_hits_ >= least ? std::optional(best_) : std::nullopt;
  }

 private:
  float total_ = 0;
  float peak_ = 0;
  std::uint32_t next_ = 0;
  std::uint32_t hits_ = 0;
  std::uint32_t best_hits_ = 0;
  Range best_;
};

void add_stretches_of(std::uint32_t student, std::span<const Probe> probes,
                      std::span<const PrintKind> kinds, Medium medium, std::size_t least_holders,
                      HashSpan keys, std::vector<Stretch>& stretches) {
  const auto is_shared = [&](std::size_t at) { return probes[at].size() >= least_holders; };
  Hashes grams;  // Only these decide, since many pairs of stems are common in honest work too.
  const auto add = [&](std::optional<Range> part) {
    if (!part) return;
    Stretch& stretch = stretches.emplace_back(Stretch{student});
    for (std::size_t at = grams[part->begin]; at <= grams[part->end - 1]; ++at) {
      if (kinds[at] == PrintKind::other || !is_shared(at)) continue;
      stretch.keys.push_back(keys[at]);
      stretch.positions.push_back(probes[at].position);
    }
  };
  DenseParts parts;
  for (std::uint32_t at = 0; at < probes.size(); ++at) {
    if (kinds[at] != PrintKind::gram) continue;
    grams.push_back(at);
    if (is_shared(at)) add(parts.add(grams.size() - 1, kCostOfAMiss[medium], kLeastGrams[medium]));
  }
  add(parts.last(kLeastGrams[medium]));
}

std::size_t count_known(const Vocabulary& known, HashSpan keys) {
  return std::ranges::count_if(keys,
                               [&](std::uint32_t key) { return known.find(key).has_value(); });
}

}  // namespace

std::vector<Stretch> find_stretches(const PartIndex& index, Medium medium,
                                    fingerprint::Outlines outlines, const Population& population) {
  Hashes students(index.numbers.begin(), index.numbers.end());
  std::size_t least_holders = kFewestHolders;
  if (medium == Medium::code) {
    // Nearly every program has a stretch, so only a sample is looked at. That is enough, since a
    // few copies of a program stand out as pairs, and many are sure to have one in the sample.
    least_holders = std::max(least_holders, population.count / kStudentsPerMember);
    students = choose_sample(outlines, population);
    students.resize(std::min(students.size(), kSampledPrograms));
  }
  std::vector<Stretch> stretches;
  std::vector<Probe> probes;
  for (const std::uint32_t student : students) {
    const std::optional<std::size_t> place = index.place_of(student);
    if (!place || population.is_counted[student] == 0 || outlines[student].is_source) continue;
    index.all_probes_at(*place, probes);
    add_stretches_of(student, probes, index.prints->kinds_at(*place), medium, least_holders,
                     index.prints->keys[*place], stretches);
  }
  return stretches;
}

MaterialFinder::MaterialFinder(std::vector<Stretch> stretches, Medium medium,
                               fingerprint::Outlines outlines, const Population& population)
    : medium_(medium), outlines_(outlines), population_(population) {
  std::ranges::stable_sort(stretches, {}, [&](const Stretch& stretch) {
    return std::tuple(-std::ssize(stretch.keys), outlines[stretch.owner].digest,
                      stretch.positions[0]);
  });
  for (Stretch& stretch : stretches) {
    // Every member of one passage has a stretch for it, and the first few are enough.
    if (stretches_.size() == kMostStretches ||
        (medium == Medium::prose && count_known(keys_, stretch.keys) == stretch.keys.size()))
      continue;
    keys_.add_all(stretch.keys, stretch.keys);
    stretches_.push_back(std::move(stretch));
  }
  holder_counts_.resize(keys_.size());
  pieces_.resize(stretches_.size());
}

void MaterialFinder::look_in(const PartFingerprints& prints, HashSpan numbers,
                             const Workers& workers) {
  const Lists holders = find_holders(prints, keys_, false, workers);
  for (std::size_t key = 0; key < holders.size(); ++key) {
    for (const std::uint32_t place : holders[key])
      holder_counts_[key] += population_.is_counted[numbers[place]];
  }
  workers.for_each(stretches_.size(), [&](std::size_t at) { find_pieces(at, holders, numbers); });
}

void MaterialFinder::find_pieces(std::size_t stretch, const Lists& holders, HashSpan numbers) {
  std::vector<DenseParts> parts(numbers.size());
  const auto add = [&](std::size_t place, std::optional<Range> part) {
    if (part) pieces_[stretch].push_back({numbers[place], *part});
  };
  const Hashes& keys = stretches_[stretch].keys;
  for (std::uint32_t at = 0; at < keys.size(); ++at) {
    for (const std::uint32_t place : holders[keys[at]])
      add(place, parts[place].add(at, kCostOfAMiss[medium_], kLeastHits[medium_]));
  }
  for (std::size_t place = 0; place < parts.size(); ++place)
    add(place, parts[place].last(kLeastHits[medium_]));
}

bool MaterialFinder::is_substantial(HashSpan keys, HashSpan members) const {
  std::size_t counted = 0;
  for (const std::uint32_t member : members) counted += population_.is_counted[member];
  if (counted < kFewestMembers[medium_]) return false;
  const std::size_t class_size = population_.count - counted + 2;
  float weight = 0;
  for (const std::uint32_t key : keys) {
    const std::size_t others =
        holder_counts_[key] - std::min<std::size_t>(holder_counts_[key], counted);
    weight += static_cast<float>(rarity(others + 2, class_size));
  }
  return weight >= kSubstantial[medium_] * static_cast<float>(rarity(2, class_size));
}

namespace {

/// Takes the fingerprint that most pieces cover, and widens it for as long as most of those pieces
/// go on. `covers` counts the pieces at each fingerprint, and is cleared where they were taken.
template <class Piece>
Range take_best_window(std::span<const Piece> pieces, Hashes& covers, Medium medium) {
  const auto start = static_cast<std::uint32_t>(std::ranges::max_element(covers) - covers.begin());
  if (covers[start] < kFewestMembers[medium]) return {};
  Hashes begins;
  Hashes ends;
  for (const Piece& piece : pieces) {
    if (!piece.prints.overlaps({start, start + 1})) continue;
    begins.push_back(piece.prints.begin);
    ends.push_back(piece.prints.end);
  }
  const Range widest{quantile(begins, kMostMembers), quantile(ends, 1 - kMostMembers)};
  Range window{start, start + 1};
  while (window.begin > widest.begin && covers[window.begin - 1] > 0) --window.begin;
  while (window.end < widest.end && covers[window.end] > 0) ++window.end;
  std::fill_n(covers.begin() + window.begin, window.size(), 0);
  return window;
}

/// Those whose pieces cover enough of the window.
template <class Piece>
Hashes members_in(std::span<const Piece> pieces, Range window, Medium medium) {
  std::map<std::uint32_t, std::uint32_t> covered;
  for (const auto& [holder, prints] : pieces) {
    if (prints.overlaps(window))
      covered[holder] += std::min(prints.end, window.end) - std::max(prints.begin, window.begin);
  }
  Hashes members;
  for (const auto& [holder, count] : covered) {
    if (2 * count >= window.size() || (medium == Medium::prose && count >= kEnoughOfAPassage))
      members.push_back(holder);
  }
  return members;
}

}  // namespace

std::vector<SharedMaterial> MaterialFinder::materials() const {
  std::vector<SharedMaterial> found;
  std::vector<Vocabulary> keys_of_found;
  for (std::size_t at = 0; at < stretches_.size(); ++at) {
    const Stretch& stretch = stretches_[at];
    const std::span<const Piece> pieces = pieces_[at];
    Hashes covers(stretch.keys.size());
    for (const Piece& piece : pieces) {
      for (std::uint32_t print = piece.prints.begin; print < piece.prints.end; ++print)
        ++covers[print];
    }
    for (Range window; !(window = take_best_window(pieces, covers, medium_)).empty();) {
      const HashSpan keys = slice(stretch.keys, window);
      Hashes members = members_in(pieces, window, medium_);
      if (!is_substantial(keys, members)) continue;
      // Copies that were edited differently each show some of the members of one material.
      const auto same = std::ranges::find_if(keys_of_found, [&](const Vocabulary& known) {
        return 2 * count_known(known, keys) >= std::max<std::size_t>(keys.size(), known.size());
      });
      if (same != keys_of_found.end()) {
        Hashes& known = found[same - keys_of_found.begin()].members;
        std::ranges::set_union(std::exchange(known, {}), members, std::back_inserter(known));
        continue;
      }
      Vocabulary& own = keys_of_found.emplace_back();
      for (const std::uint32_t key : keys) own.add(key);
      Hashes positions(stretch.positions.begin() + window.begin,
                       stretch.positions.begin() + window.end);
      std::ranges::sort(positions);
      found.push_back({medium_, stretch.owner, std::move(positions), std::move(members)});
    }
  }
  return found;
}

std::vector<PairId> source_takers_in(std::span<const SharedMaterial> materials,
                                     fingerprint::Outlines outlines, const Population& programs) {
  const auto count = [&](HashSpan some) {
    return std::ranges::count_if(some,
                                 [&](std::uint32_t one) { return programs.is_counted[one] != 0; });
  };
  std::vector<PairId> pairs;
  for (const SharedMaterial& material : materials) {
    const HashSpan all = material.members;
    const HashSpan students = all.first(
        std::ranges::count_if(all, [&](std::uint32_t one) { return !outlines[one].is_source; }));
    const HashSpan sources = all.subspan(students.size());
    if (material.medium != Medium::code || programs.is_handout(count(students), count(sources)) ||
        std::cmp_greater(count(sources), kMostSourcesOfAnAnswer))
      continue;
    for (const std::uint32_t student : students) {
      for (const std::uint32_t source : sources) {
        if (fingerprint::may_pair(outlines[student], outlines[source]))
          pairs.push_back({student, source});
      }
    }
  }
  return sorted_once(std::move(pairs));
}

}  // namespace kindred::candidates
