// Text and the labels of our pictures as LaTeX that pdflatex compiles, whatever names a user has
// chosen.
#pragma once

#include <string>
#include <string_view>

namespace mfasp {

/// The text is UTF-8. A character that LaTeX's standard fonts lack is written as in "[U+0416]".
[[nodiscard]] std::string latex_text(std::string_view text);

/// A label in the HTML that our pictures give to Graphviz. Its lines end in two backslashes, and a
/// table of several cells becomes a tabular.
[[nodiscard]] std::string latex_label(std::string_view html);

/// A colour such as "#f5b04a" or "black", as an option of TikZ takes it.
[[nodiscard]] std::string tikz_colour(const std::string& colour);

}  // namespace mfasp
