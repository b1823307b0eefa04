// A bucket holds the postings whose keys start with the same bits. For each key, in order:
//
//   the difference from the previous key (the first key is stored whole)
//   a string that lists its members, also as differences
//
// So keys 7 and 9, with members {2, 5} and {4}, become: 7, "2 3", 2, "4". See bytes.h for numbers
// and strings. The string's size lets a reader step over a list that it does not need.
#include <algorithm>
#include <cassert>

#include "store/segments.h"

namespace kindred::store {

std::string pack_postings(std::span<const Posting> postings) {
  assert(std::ranges::is_sorted(postings));
  std::string packed;
  std::string list;
  std::uint32_t previous_key = 0;
  for (std::size_t at = 0; at < postings.size();) {
    const std::uint32_t key = key_of(postings[at]);
    list.clear();
    for (std::uint32_t previous = 0; at < postings.size() && key_of(postings[at]) == key; ++at) {
      put_number(list, member_of(postings[at]) - previous);
      previous = member_of(postings[at]);
    }
    put_number(packed, key - previous_key);
    put_string(packed, list);
    previous_key = key;
  }
  return packed;
}

bool PostingReader::next() {
  if (bytes_.done()) return false;
  key_ += static_cast<std::uint32_t>(bytes_.number(~key_));
  list_ = bytes_.string();
  return true;
}

void PostingReader::read_members(std::vector<std::uint32_t>& members) const {
  members.clear();
  std::uint64_t member = 0;
  for (ByteReader list(list_); !list.done();) {
    member += list.number32();
    if (member >= members_) throw Damage("a posting names no submission");
    members.push_back(static_cast<std::uint32_t>(member));
  }
}

}  // namespace kindred::store
