#include "experiments/corpus/spec.hpp"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "experiments/corpus/presets.hpp"
#include "experiments/corpus/reading_options.hpp"
#include "generators/families/family_list.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_entries = 100'000;

/// "1,3..5" is 1, 3, 4 and 5.
std::vector<std::string> values_in(const std::string& list) {
  std::vector<std::string> values;
  for (const std::string& item : split(list, ',')) {
    if (item.empty()) throw InputError("a value is missing in " + in_quotes(list));
    const std::size_t dots = item.find("..");
    if (dots == std::string::npos) {
      values.push_back(item);
      continue;
    }

    const auto low = parse_unsigned(item.substr(0, dots));
    const auto high = parse_unsigned(item.substr(dots + 2));
    if (!low || !high || *low > *high || *high - *low + values.size() >= most_entries) {
      throw InputError(
          concat(in_quotes(item), " is not a range of at most ", most_entries, " whole numbers"));
    }
    for (std::uint64_t step = 0; step <= *high - *low; ++step) {
      values.push_back(std::to_string(*low + step));
    }
  }
  return values;
}

/// Such a key has one value, and changes no instance.
bool is_label(const std::string& key) {
  return among(key, {"name", "credit", "optimum", "min_cost"});
}

void set_label(Entry& entry, const std::string& key, const std::string& value) {
  if (among(key, {"optimum", "min_cost"}) && !is_number(value)) {
    throw InputError(concat(key, " must be one number, but is ", in_quotes(value)));
  }
  if (value.empty()) throw InputError(key + " must be some text, but is ''");

  if (key == "optimum") {
    entry.stated_optimum = parse_fraction(value);
  } else if (key == "min_cost") {
    entry.min_cost = parse_fraction(value);
  } else if (key == "name") {
    entry.name = value;
  } else {
    entry.credit = value;
  }
}

void set_parameter(Entry& entry, const std::string& key, const std::string& value) {
  std::vector<std::string> keys{"seed", "prove", "reduction", "k",       "variant", "copies",
                                "form", "name",  "credit",    "optimum", "min_cost"};
  for (const auto& [name, current] : entry.parameters.values) keys.push_back(name);
  choose("parameter", key, keys);

  if (entry.parameters.values.contains(key)) {
    entry.parameters.values[key] = value;
  } else if (key == "seed") {
    const std::optional<std::uint64_t> seed = parse_unsigned(value);
    if (!seed) throw InputError("seed must be a whole number, but is " + in_quotes(value));
    entry.seed = *seed;
  } else if (key == "prove") {
    entry.prove_seconds = Parameters{{{key, value}}}.whole(key, 0);
  } else {
    entry.settings.values[key] = value;
  }
}

/// Each of the entries with each of the values.
std::vector<Entry> multiplied(const std::vector<Entry>& entries, const std::string& key,
                              const std::vector<std::string>& values) {
  if (entries.size() * values.size() > most_entries) {
    throw InputError(concat("the grid has over ", most_entries, " instances"));
  }

  std::vector<Entry> grid;
  for (const Entry& entry : entries) {
    for (const std::string& value : values) {
      grid.push_back(entry);
      set_parameter(grid.back(), key, value);
    }
  }
  return grid;
}

/// The entries of a line. `first` has its family or its file, and `words` are what follows that.
std::vector<Entry> grid_of(Entry first, const std::vector<std::string>& words) {
  if (!first.is_file()) first.parameters = family_named(first.family).complete({});
  std::vector<Entry> entries{std::move(first)};

  std::set<std::string> seen;
  for (const std::string& word : words) {
    const std::size_t equals = word.find('=');
    if (equals == std::string::npos) {
      throw InputError("expected NAME=VALUES without blanks, but found " + in_quotes(word));
    }
    const std::string key = word.starts_with("seeds=") ? "seed" : word.substr(0, equals);
    const std::string value = word.substr(equals + 1);
    if (!seen.insert(key).second) throw InputError(in_quotes(key) + " is given twice");

    if (entries[0].is_file() && is_reading_option(key)) {
      for (Entry& entry : entries) entry.reading.values[key] = value;
    } else if (is_label(key)) {
      for (Entry& entry : entries) set_label(entry, key, value);
    } else {
      entries = multiplied(entries, key, values_in(value));
    }
  }
  return entries;
}

/// Text that was pasted from a web page or joined from two files has characters that look like a
/// blank or like nothing. They are taken so, except between quotes, for the sake of paths.
std::string as_it_looks(std::string_view line) {
  std::string seen;
  while (true) {
    const std::string_view unquoted = line.substr(0, line.find('"'));
    seen += replace_all(replace_all(unquoted, "\u00A0", " "), "\uFEFF", "");
    line.remove_prefix(unquoted.size());

    const std::string_view from_quote = line;
    if (line.empty() || !take_quoted(line, R"(\")")) return concat(seen, line);
    seen += from_quote.substr(0, from_quote.size() - line.size());
  }
}

/// The next word. If it is KEY="VALUE", the value may have blanks, and loses its quotes.
std::string next_setting(Words& words, const Input& input) {
  const std::string_view rest = words.rest();
  const std::size_t equals = rest.find("=\"");
  const bool has_quoted_value = equals < rest.find_first_of(" \t");
  if (!has_quoted_value) return std::string(words.next());

  words = Words(rest.substr(equals + 1));
  return concat(rest.substr(0, equals + 1), words.next_quoted(input));
}

/// None for the line that states the version.
std::vector<Entry> read_line(Words words, const Input& input) {
  Entry first;
  first.family = words.next();
  first.place = concat(input.name(), ':', input.line_number());
  if (first.family == "version") {
    if (words.number(input, "version") != 1) input.fail("this mfasp reads specs of version 1");
    return {};
  }

  if (first.is_file()) {
    const std::string path = words.next_quoted(input);
    if (path.empty()) input.fail("expected a path after 'file'");
    first.path = std::filesystem::path(input.name()).parent_path() / path;
  }
  std::vector<std::string> settings;
  while (!words.done()) settings.push_back(next_setting(words, input));

  try {
    return grid_of(first, settings);
  } catch (const InputError& error) {
    throw error.at(first.place);
  }
}

}  // namespace

std::vector<Entry> read_spec(Input& input) {
  std::vector<Entry> entries;
  for (std::string_view line; input.next_line(line);) {
    const std::string text = as_it_looks(line);
    Words words(text);
    if (words.done()) continue;

    const std::vector<Entry> grid = read_line(words, input);
    entries.insert(entries.end(), grid.begin(), grid.end());
    if (entries.size() > most_entries) {
      input.fail(concat("the spec has over ", most_entries, " instances"));
    }
  }
  if (entries.empty()) input.fail("the spec lists no instance");
  return entries;
}

std::vector<Entry> load_spec(const std::string& name, const std::string& encoding) {
  if (const std::string_view text = preset_text(name); !text.empty()) {
    Input input(name, text);
    return read_spec(input);
  }

  if (name != "-" && !std::filesystem::exists(name)) {
    throw InputError(concat(in_quotes(name), " is neither a file nor a preset (",
                            join(preset_names(), ", "), ')'),
                     suggestion(name, preset_names()));
  }
  Input input = open_text(name, encoding);
  return read_spec(input);
}

}  // namespace mfasp
