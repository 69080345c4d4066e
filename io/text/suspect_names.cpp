#include "io/text/suspect_names.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/name_forms.hpp"
#include "io/text/name_table.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

/// The plain digits of a number such as 2.0 or 007, if it is whole.
std::optional<std::string> as_whole_number(const std::string& number) {
  constexpr double largest_exact = 1e15;
  double value = -1;
  std::from_chars(number.data(), number.data() + number.size(), value);
  if (value < 0 || value > largest_exact || value != std::floor(value)) return std::nullopt;
  return fixed(value, 0);
}

}  // namespace

std::string first_suspicion(const NameTable& names, bool lone_words) {
  const auto kept_apart = [](const std::string& one, const std::string& other) {
    return concat("kept ", in_quotes(one), " and ", in_quotes(other),
                  " apart, since names are text");
  };
  // The looks of those names that differ from theirs, which most names do not.
  NameTable folded;
  std::vector<Index> first_with;
  std::size_t words = 0;
  Index first_word = 0;
  for (Index at = 0; at < names.size(); ++at) {
    const std::string& name = names[at];
    if (is_digits(name) && (name[0] != '0' || name.size() == 1)) continue;

    const std::string look = look_of(name);
    if (is_number(look)) {
      const auto digits = as_whole_number(look);
      if (digits && names.find(*digits) != no_index) return kept_apart(name, *digits);
      continue;
    }

    if (words == 0) first_word = at;
    ++words;
    if (look == name) continue;
    if (const Index twin = names.find(look); twin != no_index && twin != at) {
      return kept_apart(names[std::max(at, twin)], names[std::min(at, twin)]);
    }
    const Index group = folded.add(look);
    if (group < first_with.size()) return kept_apart(name, names[first_with[group]]);
    first_with.push_back(at);
  }

  if (!lone_words || words == 0 || 4 * words >= names.size()) return "";
  return "took " + in_quotes(names[first_word]) + " for a name, though most names are numbers";
}

void note_suspect_names(Input& input, const NameTable& names) {
  const std::string suspicion = first_suspicion(names, true);
  if (!suspicion.empty()) input.note(suspicion);
}

}  // namespace mfasp
