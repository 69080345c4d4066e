// Reading a cover that a user hands in: names between blanks, or the JSON that map-back prints.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/text/input.hpp"

namespace mfasp {

struct NameOnLine {
  std::string name;
  std::size_t line = 0;
};

[[nodiscard]] std::vector<NameOnLine> read_cover_names(Input& input);

}  // namespace mfasp
