// Reading a cover that a user hands in: names between blanks, the JSON that map-back prints, or a
// solution of the PACE challenge, whose first line is its size.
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

struct CoverNames {
  /// All of them, with what may be a size.
  std::vector<NameOnLine> names;
  /// Whether the file has the shape of a PACE solution: one name a line, of which the first is a
  /// whole number.
  bool may_start_with_size = false;
  /// Whether it has PACE's comments, which start with the word c.
  bool has_comments = false;
};

/// With `c_is_a_name`, no line is one of PACE's comments.
[[nodiscard]] CoverNames read_cover_names(Input& input, bool c_is_a_name = false);

}  // namespace mfasp
