#include "cli/answer.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp::cli {
namespace {

/// How the inputs since the last answer were taken.
std::vector<std::string> readings;
std::vector<std::string> all_ignored;

}  // namespace

void tell_of(Input& input) {
  if (!input.reading().empty()) readings.push_back(input.reading());
  add_ignored(std::exchange(input.ignored, {}));
  notify(input.take_notices(true));
}

void add_ignored(const std::vector<std::string>& more) {
  all_ignored.insert(all_ignored.end(), more.begin(), more.end());
}

const std::vector<std::string>& ignored() { return all_ignored; }

std::optional<std::string> doubt_about_weights() {
  if (all_ignored.empty()) return std::nullopt;
  return "that is with the weight 1 on every edge; 'mfasp stability' tests the graph with its own "
         "weights";
}

void answer(const Arguments& arguments, Json fields, const std::vector<std::string>& lines) {
  if (!readings.empty()) fields.set("reading", join(std::exchange(readings, {}), "; "));
  if (!all_ignored.empty()) fields.set("ignored", all_ignored);
  const std::string text = (arguments.has("json") ? fields.dump() : join(lines, "\n")) + '\n';
  const std::string output = arguments.text("output");
  if (output == "-" || output == "/dev/stdout") {
    print_error(text);
  } else {
    print(text);
  }
}

std::string row(const std::string& label, const std::string& value, std::size_t width) {
  return label + std::string(std::max(width, label.size() + 1) - label.size(), ' ') + value;
}

}  // namespace mfasp::cli
