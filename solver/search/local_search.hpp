// A local search finds solutions and proves nothing. It runs in short spells, and keeps its state
// from one to the next.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "core/amount.hpp"
#include "core/choice.hpp"

namespace mfasp {

/// Goes on for about `steps` steps. Returns the best that it met below `to_beat`, if any.
using LocalSearch = std::function<std::optional<Choice>(Amount to_beat, std::size_t steps)>;

/// A LocalSearch that owns an object with such a function `run`.
template <typename Method, typename... Arguments>
[[nodiscard]] LocalSearch make_local_search(Arguments&&... arguments) {
  const auto method = std::make_shared<Method>(std::forward<Arguments>(arguments)...);
  return [method](Amount to_beat, std::size_t steps) { return method->run(to_beat, steps); };
}

}  // namespace mfasp
