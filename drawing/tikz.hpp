// Any of our pictures as TikZ, for a paper. Each node has a name and its coordinates on one line,
// and the edges refer to those names. So a user can move a node, and its edges follow.
#pragma once

#include <string>

namespace mfasp {

/// From the picture as `dot -Tjson0` has laid it out. pdflatex compiles the result alone, and a
/// document that has loaded TikZ can input it.
[[nodiscard]] std::string tikz_of(const std::string& laid_out);

}  // namespace mfasp
