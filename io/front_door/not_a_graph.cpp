#include "io/front_door/not_a_graph.hpp"

#include <string>
#include <utility>

#include "mfasp/error.hpp"

namespace mfasp {

NotAGraph::NotAGraph(const std::string& place, const std::string& cause, std::string before,
                     std::string after)
    : InputError(
          InputError(cause, before + "'mfasp roundtrip setcover' takes it" + after).at(place)),
      before_(std::move(before)),
      after_(std::move(after)) {}

InputError NotAGraph::advising_for_sets(const std::string& way) const {
  return advising(before_ + way + after_);
}

}  // namespace mfasp
