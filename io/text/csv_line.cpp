#include "io/text/csv_line.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/text/words.hpp"

namespace mfasp {

bool looks_like_formula(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("' "), text.size()));
  return text.find_first_of("=+-@\t\r") == 0 && !is_number(text);
}

std::string csv_field(std::string_view field) {
  const std::string text = concat(looks_like_formula(field) ? "'" : "", field);
  const bool quote = text.find_first_of("\",;|\t\n\r") != std::string::npos ||
                     starts_comment(text) || trim(text) != text;
  return quote ? '"' + replace_all(text, "\"", "\"\"") + '"' : text;
}

std::string csv_line(const CsvRow& fields, char separator) {
  std::string line;
  for (const std::string& field : fields) {
    line += csv_field(field) + (&field == &fields.back() ? '\n' : separator);
  }
  return line;
}

}  // namespace mfasp
