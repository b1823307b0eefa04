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
                      std::span<const PrintKind> kinds, HashSpan keys, const MaterialSearch& search,
                      std::size_t least_holders, std::vector<Stretch>& stretches) {
  const auto is_shared = [&](std::size_t at) { return probes[at].size() >= least_holders; };
  // Wording is weighed down even where it is cited, and is too short to be told by its grams alone.
  const bool takes_all = search.kind == MaterialKind::wording;
  Hashes grams;  // Only these decide, since many pairs of stems are common in honest work too.
  const auto add = [&](std::optional<Range> part) {
    if (!part) return;
    Stretch& stretch = stretches.emplace_back(Stretch{student});
    for (std::size_t at = grams[part->begin]; at <= grams[part->end - 1]; ++at) {
      if ((kinds[at] == PrintKind::other && !takes_all) || !is_shared(at)) continue;
      stretch.keys.push_back(keys[at]);
      stretch.positions.push_back(probes[at].position);
    }
  };
  DenseParts parts;
  for (std::uint32_t at = 0; at < probes.size(); ++at) {
    if (kinds[at] != PrintKind::gram && !takes_all) continue;
    grams.push_back(at);
    if (is_shared(at)) add(parts.add(grams.size() - 1, search.cost_of_a_miss, search.least_grams));
  }
  add(parts.last(search.least_grams));
}

std::size_t count_known(const Vocabulary& known, HashSpan keys) {
  return std::ranges::count_if(keys,
                               [&](std::uint32_t key) { return known.find(key).has_value(); });
}

/// Every member of one passage has a stretch for it, and the longest few are enough. Replaces their
/// keys by numbers in `keys`.
std::vector<Stretch> choose_stretches(std::vector<Stretch> all, const MaterialSearch& search,
                                      fingerprint::Outlines outlines, Vocabulary& keys) {
  std::ranges::stable_sort(all, {}, [&](const Stretch& stretch) {
    return std::tuple(-std::ssize(stretch.keys), outlines[stretch.owner].digest,
                      stretch.positions[0]);
  });
  std::vector<Stretch> chosen;
  for (Stretch& stretch : all) {
    if (chosen.size() == kMostStretches) break;
    if (stretch.keys.size() - count_known(keys, stretch.keys) < search.least_new) continue;
    keys.add_all(stretch.keys, stretch.keys);
    chosen.push_back(std::move(stretch));
  }
  return chosen;
}

/// Some consecutive fingerprints of a stretch, most of which `holder` has.
struct Piece {
  std::uint32_t holder = 0;
  Range prints;
};

/// Adds the pieces that one part has of a stretch. `holders` gives places in `numbers`.
void add_pieces(HashSpan keys, const Lists& holders, HashSpan numbers, const MaterialSearch& search,
                std::vector<Piece>& pieces) {
  std::vector<DenseParts> parts(numbers.size());
  const auto add = [&](std::size_t place, std::optional<Range> part) {
    if (part) pieces.push_back({numbers[place], *part});
  };
  for (std::uint32_t at = 0; at < keys.size(); ++at) {
    for (const std::uint32_t place : holders[keys[at]])
      add(place, parts[place].add(at, search.cost_of_a_miss, search.least_hits));
  }
  for (std::size_t place = 0; place < parts.size(); ++place)
    add(place, parts[place].last(search.least_hits));
}

/// Takes the fingerprint that most pieces cover, and widens it for as long as most of those pieces
/// go on. Then it does the same with what is left of the stretch.
std::vector<Range> find_windows(std::size_t length, std::span<const Piece> pieces,
                                const MaterialSearch& search) {
  Hashes covers(length);
  for (const Piece& piece : pieces) {
    for (std::uint32_t at = piece.prints.begin; at < piece.prints.end; ++at) ++covers[at];
  }
  for (std::vector<Range> windows;;) {
    const auto top = static_cast<std::uint32_t>(std::ranges::max_element(covers) - covers.begin());
    if (covers[top] < search.fewest_members) return windows;
    Range& window = windows.emplace_back(Range{top, top + 1});
    Hashes begins;
    Hashes ends;
    for (const Piece& piece : pieces) {
      if (!piece.prints.overlaps(window)) continue;
      begins.push_back(piece.prints.begin);
      ends.push_back(piece.prints.end);
    }
    const Range widest{quantile(begins, search.most_members),
                       quantile(ends, 1 - search.most_members)};
    while (window.begin > widest.begin && covers[window.begin - 1] > 0) --window.begin;
    while (window.end < widest.end && covers[window.end] > 0) ++window.end;
    std::fill_n(covers.begin() + window.begin, window.size(), 0);
  }
}

/// Those whose pieces cover enough of the window.
Hashes members_in(std::span<const Piece> pieces, Range window, const MaterialSearch& search) {
  std::map<std::uint32_t, std::uint32_t> covered;
  for (const auto& [holder, prints] : pieces) {
    if (prints.overlaps(window))
      covered[holder] += std::min(prints.end, window.end) - std::max(prints.begin, window.begin);
  }
  Hashes members;
  for (const auto& [holder, count] : covered) {
    if (2 * count >= window.size() || count >= search.enough_hits) members.push_back(holder);
  }
  return members;
}

std::size_t count_in(const Population& population, HashSpan some) {
  return std::ranges::count_if(some, [&](auto one) { return population.is_counted[one] != 0; });
}

bool is_substantial(HashSpan keys, HashSpan members, HashSpan holder_counts,
                    const MaterialSearch& search, const Population& population) {
  const std::size_t counted = count_in(population, members);
  if (counted < search.fewest_members) return false;
  const std::size_t class_size = population.count - counted + 2;
  float weight = 0;
  for (const std::uint32_t key : keys) {
    const std::size_t holders = std::max<std::size_t>(holder_counts[key], counted) - counted + 2;
    weight += static_cast<float>(rarity(holders, class_size));
  }
  return weight >= search.least_weight * static_cast<float>(rarity(2, class_size));
}

}  // namespace

std::vector<Stretch> find_stretches(const PartIndex& index, const MaterialSearch& search,
                                    fingerprint::Outlines outlines, const Population& population) {
  Hashes students = search.sample <= kLargestSample
                        ? choose_sample(outlines, population)
                        : Hashes(index.numbers.begin(), index.numbers.end());
  students.resize(std::min(students.size(), search.sample));
  const std::size_t least_holders =
      std::max(search.fewest_holders, population.count / search.students_per_holder);
  std::vector<Stretch> stretches;
  std::vector<Probe> probes;
  for (const std::uint32_t student : students) {
    const std::optional<std::size_t> place = index.place_of(student);
    if (!place || population.is_counted[student] == 0 || outlines[student].is_source) continue;
    index.all_probes_at(*place, probes);
    add_stretches_of(student, probes, index.prints->kinds_at(*place), index.prints->keys[*place],
                     search, least_holders, stretches);
  }
  return stretches;
}

std::vector<SharedMaterial> find_materials(std::vector<Stretch> stretches,
                                           const MaterialSearch& search,
                                           std::span<const Hashes> parts, const PartReader& read,
                                           fingerprint::Outlines outlines,
                                           const Population& population, const Workers& workers) {
  Vocabulary all_keys;
  stretches = choose_stretches(std::move(stretches), search, outlines, all_keys);
  Hashes holder_counts(all_keys.size());
  std::vector<std::vector<Piece>> pieces(stretches.size());
  for (std::size_t part = 0; part < parts.size() && !stretches.empty(); ++part) {
    const Lists holders =
        find_holders(*read(part), all_keys, search.kind == MaterialKind::wording, workers);
    for (std::size_t key = 0; key < holders.size(); ++key) {
      for (const std::uint32_t place : holders[key])
        holder_counts[key] += population.is_counted[parts[part][place]];
    }
    workers.for_each(stretches.size(), [&](std::size_t at) {
      add_pieces(stretches[at].keys, holders, parts[part], search, pieces[at]);
    });
  }

  std::vector<SharedMaterial> found;
  std::vector<Vocabulary> keys_of_found;
  for (std::size_t at = 0; at < stretches.size(); ++at) {
    const Stretch& stretch = stretches[at];
    for (const Range window : find_windows(stretch.keys.size(), pieces[at], search)) {
      if (window.size() < search.least_hits) continue;
      const HashSpan keys = slice(stretch.keys, window);
      Hashes members = members_in(pieces[at], window, search);
      if (!is_substantial(keys, members, holder_counts, search, population)) continue;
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
      found.push_back(
          {search.medium, stretch.owner, std::move(positions), std::move(members), search.kind});
    }
  }
  return found;
}

std::vector<PairId> source_takers_in(std::span<const SharedMaterial> materials,
                                     fingerprint::Outlines outlines, const Population& programs) {
  std::vector<PairId> pairs;
  for (const SharedMaterial& material : materials) {
    const HashSpan all = material.members;
    const HashSpan students = all.first(
        std::ranges::count_if(all, [&](std::uint32_t one) { return !outlines[one].is_source; }));
    const HashSpan sources = all.subspan(students.size());
    const std::size_t with_sources = count_in(programs, sources);
    if (material.medium != Medium::code || with_sources > kMostSourcesOfAnAnswer ||
        programs.is_handout(count_in(programs, students), with_sources))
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
