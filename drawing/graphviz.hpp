// What all pictures share. They are written as source for Graphviz, which lays them out. Parts
// differ in shape and lightness, so grey print keeps them apart.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace mfasp {

inline constexpr std::size_t most_drawn_nodes = 600;
inline constexpr std::size_t most_drawn_links = 3000;

/// `format` is svg, pdf, png or dot, or tex or tikz for TikZ. Throws InputError if Graphviz is
/// missing or too slow.
[[nodiscard]] std::string render(const std::string& source, const std::string& format);

/// Throws InputError if the picture would be unreadable.
void require_drawable(std::size_t nodes, std::size_t links, const std::string& advice);

namespace ink {
inline constexpr const char* x = "#ffffff";
inline constexpr const char* y = "#4f6f9e";
inline constexpr const char* z = "#c9d6c3";
inline constexpr const char* exposed = "#f5b04a";
inline constexpr const char* one = "#000000";
inline constexpr const char* subsidy = "#a31515";
inline constexpr const char* faint = "#9a9a9a";
}  // namespace ink

struct LegendEntry {
  /// A fill colour, or empty for text alone.
  std::string swatch;
  std::string text;
};
/// The start of a graph, up to its first node: fonts, a title and a legend.
[[nodiscard]] std::string preamble(const std::string& layout, const std::string& title,
                                   const std::vector<LegendEntry>& legend);
/// A name for an HTML label, shortened if long.
[[nodiscard]] std::string label_text(const std::string& name);

}  // namespace mfasp
