#include "io/text/first_lines.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

constexpr std::size_t first_window = std::size_t{1} << 16;
constexpr std::size_t least_lines = 3;
constexpr std::size_t most_lines = 1000;

}  // namespace

std::vector<std::string_view> first_lines(Input& input) {
  std::vector<std::string_view> lines;
  // Long comments or lines push the data further back, so the window grows until it sees some.
  for (std::size_t window = first_window;; window *= 4) {
    std::string_view head = input.peek(window);
    const bool whole = head.size() < window;
    if (!whole) head = head.substr(0, head.rfind('\n') + 1);

    lines.clear();
    std::size_t telling = 0;
    while (!head.empty() && telling < most_lines) {
      const std::string_view line = head.substr(0, head.find('\n'));
      head.remove_prefix(std::min(head.size(), line.size() + 1));
      if (input.options.hash_names ? trim(line).empty() : Words(line).done()) continue;
      lines.push_back(trim(line));
      if (!is_comment_line(line)) ++telling;
    }

    if (whole || telling >= least_lines) return lines;
    if (window >= limits::line_bytes) {
      // One enormous line: its start has to do.
      const std::string_view start = input.peek(1).substr(0, first_window);
      if (lines.empty() && !Words(start).done()) lines.push_back(trim(start));
      return lines;
    }
  }
}

}  // namespace mfasp
