#include "io/front_door/detect/separators.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {

void blank_out_separators(Input& input) {
  const std::vector<std::string_view> lines = first_lines(input);
  if (lines.size() < 2) return;

  // Beside other separators, a comma is a decimal point.
  const std::string top = concat(lines[0], lines[1]);
  const std::size_t mark = top.find_first_of(",|");
  if (mark < top.size() && words_of(replace_all(top, ", ", ",")).size() == 1) {
    input.make_blank(top[mark]);
  }
}

}  // namespace mfasp
