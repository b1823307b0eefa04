#include <utility>

#include "score/gram_weights.h"

namespace kindred::score {

void FileOverlap::hold(std::uint32_t left) {
  heads_.resize(weights_->weights.size());
  if (held_) {
    for (const GramWeights::File& file : weights_->files[*held_]) {
      for (const std::uint32_t gram : weights_->grams_of(file)) heads_[gram] = 0;
    }
  }
  links_.resize(1);
  for (std::uint32_t at = 0; at < weights_->files[left].size(); ++at) {
    for (const std::uint32_t gram : weights_->grams_of(weights_->files[left][at]))
      links_.push_back(
          {at, std::exchange(heads_[gram], static_cast<std::uint32_t>(links_.size()))});
  }
  held_ = left;
}

std::span<const std::uint64_t> FileOverlap::with(std::uint32_t left,
                                                 const GramWeights::File& right) {
  if (held_ != left) hold(left);
  shared_.assign(weights_->files[left].size(), 0);
  for (const std::uint32_t gram : weights_->grams_of(right)) {
    for (std::uint32_t link = heads_[gram]; link != 0; link = links_[link].next)
      shared_[links_[link].file] += weights_->weights[gram];
  }
  return shared_;
}

}  // namespace kindred::score
