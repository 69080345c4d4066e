#include "cli/arguments.hpp"

#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/flag.hpp"
#include "core/fraction.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp::cli {

std::vector<std::string> Arguments::all(const std::string& flag) const {
  return has(flag) ? values.at(flag) : std::vector<std::string>();
}

std::string Arguments::text(const std::string& flag, const std::string& otherwise) const {
  return has(flag) ? values.at(flag).back() : otherwise;
}

std::string Arguments::required(const std::string& flag) const {
  if (!has(flag)) {
    throw InputError("the option " + (flag == "output" ? "-o" : spelled(flag)) + " is required");
  }
  return text(flag);
}

std::optional<std::uint64_t> Arguments::whole(const std::string& flag, std::uint64_t least,
                                              std::uint64_t most) const {
  if (!has(flag)) return std::nullopt;
  // "2e8" is how limits are printed, so it is read too.
  const auto number = parse_count(text(flag));
  if (number && *number >= least && *number <= most) return static_cast<std::uint64_t>(*number);
  throw InputError(concat(spelled(flag), " takes a whole number from ", least, " to ", most,
                          ", not ", in_quotes(text(flag))));
}

std::optional<double> Arguments::seconds(const std::string& flag) const {
  if (!has(flag)) return std::nullopt;
  const std::string given = text(flag);
  double value = -1;
  const char* const end = given.data() + given.size();
  if (std::from_chars(given.data(), end, value).ptr == end && value >= 0 && std::isfinite(value)) {
    return value;
  }
  throw InputError(spelled(flag) + " takes a number of seconds, not " + in_quotes(given));
}

}  // namespace mfasp::cli
