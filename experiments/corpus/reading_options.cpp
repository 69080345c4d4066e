#include "experiments/corpus/reading_options.hpp"

#include <string>
#include <string_view>

#include "core/text.hpp"
#include "generators/families/family.hpp"
#include "io/front_door/not_a_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"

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

InputError advising_a_spec(const InputError& error) {
  const auto* set_system = dynamic_cast<const NotAGraph*>(&error);
  InputError advised =
      set_system != nullptr ? set_system->advising_for_sets("add reduction=setcover") : error;
  const bool offers_an_option = advised.advice().find("--") != std::string::npos;
  if (!offers_an_option) return advised;
  return advised.advising(
      advised.advice() +
      "\nIn a spec, a reading option such as --format NAME is written format=NAME.");
}

}  // namespace mfasp
