#include "experiments/corpus/reading_options.hpp"

#include <string>

#include "core/text.hpp"

namespace mfasp {
namespace {

bool is_switched_on(const std::string& key, const std::string& value) {
  return choose(key, value, {"no", "yes"}) == 1;
}

}  // namespace

bool is_reading_option(std::string_view key) {
  return among(key, {"format", "encoding", "columns", "header", "missing", "hash-names", "skip",
                     "sheet", "member"});
}

FileOptions file_options(const Parameters& reading) {
  FileOptions options;
  for (const auto& [key, value] : reading.values) {
    if (key == "format") options.format = value;
    if (key == "encoding") options.encoding = value;
    if (key == "columns") options.columns = split(value, ',');
    if (key == "header") options.header = is_switched_on(key, value);
    if (key == "missing") options.missing = is_switched_on(key, value);
    if (key == "hash-names") options.hash_names = is_switched_on(key, value);
    if (key == "skip") options.skip = reading.whole(key, 0);
    if (key == "sheet") options.sheet = value;
    if (key == "member") options.member = value;
  }
  return options;
}

// SHIM: to be done with NotAGraph::advising_for_sets() and advice().
InputError advising_a_spec(const InputError& error) {
  std::string text =
      replace_all(error.what(), "'mfasp roundtrip setcover' takes it", "add reduction=setcover");
  if (text.find("--") != std::string::npos) {
    text += "\nIn a spec, a reading option such as --format NAME is written format=NAME.";
  }
  return InputError(text);
}

}  // namespace mfasp
