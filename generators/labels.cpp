// The labels that a construction gives its vertices and classes.
#include <algorithm>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "generators/block_form.hpp"
#include "generators/construction.hpp"
#include "generators/construction_stream.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/verify.hpp"

namespace mfasp {

std::vector<std::string> labels_of(const Construction& construction, bool blocks,
                                   std::optional<std::uint64_t> shuffle) {
  const std::vector<Group>& groups = construction.groups;
  if (std::ranges::all_of(groups, &std::string::empty, &Group::label)) return {};
  const auto label_at = [&](Wide vertex) {
    return std::prev(std::ranges::upper_bound(groups, vertex, {}, &Group::first))->label;
  };
  const auto form = blocks ? std::optional(BlockForm(construction, shuffle)) : std::nullopt;
  const std::vector<Index> number = form ? form->number : numbering(construction, shuffle);
  std::vector<std::string> labels(number.size());
  for (Index at = 0; at < number.size(); ++at) {
    labels[number[at]] =
        form ? label_at(form->first[at]) : trim(concat(label_at(at), ' ', number[at]));
  }
  return labels;
}

}  // namespace mfasp
