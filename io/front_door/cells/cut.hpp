// The ways in which a text parts its cells, and which of them a text uses.
#pragma once

#include "io/text/input.hpp"

namespace mfasp {

enum class Cut {
  /// a b 0.5
  blanks,
  /// (0, 0) (0, 1) {}
  tuples,
  /// a,b or "a b" c
  separator,
  /// a -- b
  arrows,
  /// a: b c, or a = [b, c]. The first cell names the row.
  keyed,
  /// JSON or a printed value: a list of rows.
  listed
};

[[nodiscard]] Cut cut_of(Input& input);

/// Whether every line is like "name:a b". Vertices have such names too, so Cut::keyed asks for
/// more.
[[nodiscard]] bool all_keyed(Input& input);

}  // namespace mfasp
