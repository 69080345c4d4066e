#include "io/front_door/detect/block_graph.hpp"

#include <string>
#include <string_view>
#include <vector>

#include "io/bytes/extension.hpp"
#include "io/stored/block_file.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {

bool holds_block_graph(Input& input, const std::string& format) {
  if (!format.empty()) return format == "blocks";
  if (extension_of(input.name()) == "blocks") return true;
  const std::vector<std::string_view> lines = first_lines(input);
  return !lines.empty() && Words(lines[0]).next() == block_file_magic;
}

}  // namespace mfasp
