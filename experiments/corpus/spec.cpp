#include "experiments/corpus/spec.hpp"

#include <filesystem>

#include "core/require.hpp"
#include "generators/families/family_list.hpp"
#include "io/cells/words.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_entries = 100'000;

/// "1,3..5" is 1, 3, 4 and 5.
std::vector<std::string> expand(const std::string& list) {
  std::vector<std::string> values;
  for (const std::string& item : split(list, ',')) {
    const std::size_t dots = item.find("..");
    require(!item.empty(), "a value is missing in " + in_quotes(list));
    if (dots == std::string::npos) {
      values.push_back(item);
      continue;
    }
    const auto low = parse_unsigned(item.substr(0, dots));
    const auto high = parse_unsigned(item.substr(dots + 2));
    if (!low || !high || *low > *high || *high - *low + values.size() >= most_entries)
      throw InputError(
          concat(in_quotes(item), " is not a range of at most ", most_entries, " whole numbers"));
    for (std::uint64_t step = 0; step <= *high - *low; ++step)
      values.push_back(std::to_string(*low + step));
  }
  return values;
}

void assign(Entry& entry, const std::string& key, const std::string& value) {
  std::vector<std::string> keys{"seed",   "prove", "reduction", "k",      "variant",
                                "copies", "form",  "name",      "credit", "optimum"};
  for (const auto& [name, current] : entry.parameters.values) keys.push_back(name);
  choose("parameter", key, keys);
  if (entry.parameters.values.contains(key)) {
    entry.parameters.values[key] = value;
  } else if (key == "seed") {
    require(parse_unsigned(value).has_value(),
            "seed must be a whole number, but is " + in_quotes(value));
    entry.seed = parse_unsigned(value).value_or(0);
  } else if (key == "prove") {
    entry.prove_seconds = Parameters{{{key, value}}}.whole(key, 0);
  } else {
    entry.settings.values[key] = value;
  }
}

std::vector<Entry> expand_line(Entry first, const std::vector<std::string>& words) {
  if (first.family != "file") first.parameters = family_named(first.family).complete({});
  std::vector<Entry> entries{std::move(first)};
  std::vector<std::string> seen;
  for (const std::string& word : words) {
    const std::size_t equals = word.find('=');
    require(equals != std::string::npos,
            "expected NAME=VALUES without blanks, but found " + in_quotes(word));
    const std::string key = word.starts_with("seeds=") ? "seed" : word.substr(0, equals);
    require(std::ranges::count(seen, key) == 0, in_quotes(key) + " is given twice");
    seen.push_back(key);
    if (entries[0].family == "file" && among(key, {"format", "columns", "header", "missing",
                                                   "hash-names", "skip", "sheet", "member"})) {
      for (Entry& entry : entries) entry.reading.values[key] = word.substr(equals + 1);
      continue;
    }
    if (among(key, {"name", "credit", "optimum"})) {
      const std::string value = word.substr(equals + 1);
      require(!value.empty() && (key != "optimum" || is_number(value)),
              concat(key, " must be ", key == "optimum" ? "one number" : "some text", ", but is ",
                     in_quotes(value)));
      for (Entry& entry : entries) entry.labels.values[key] = value;
      continue;
    }
    const std::vector<std::string> values = expand(word.substr(equals + 1));
    require(entries.size() * values.size() <= most_entries,
            concat("the grid has over ", most_entries, " instances"));
    std::vector<Entry> grid;
    for (const Entry& entry : entries) {
      for (const std::string& value : values) assign(grid.emplace_back(entry), key, value);
    }
    entries = std::move(grid);
  }
  return entries;
}

}  // namespace

std::vector<Entry> read_spec(Input& input) {
  std::vector<Entry> entries;
  for (std::string_view line; input.next_line(line);) {
    Words words(line);
    if (words.done()) continue;
    Entry entry;
    entry.family = words.next();
    entry.place = concat(input.name(), ':', input.line_number());
    if (entry.family == "version") {
      if (words.number(input, "version") != 1) input.fail("this mfasp reads specs of version 1");
      continue;
    }
    if (entry.family == "file") {
      const std::string path = words.next_quoted(input);
      if (path.empty()) input.fail("expected a path after 'file'");
      entry.path = std::filesystem::path(input.name()).parent_path() / path;
    }
    std::vector<std::string> rest;
    while (!words.done()) {
      const std::string_view word = words.rest();
      const std::size_t quote = word.find("=\"");
      if (quote < word.find_first_of(" \t")) words = Words(word.substr(quote + 1));
      rest.push_back(quote < word.find_first_of(" \t")
                         ? concat(word.substr(0, quote + 1), words.next_quoted(input))
                         : concat(words.next()));
    }
    try {
      const std::vector<Entry> grid = expand_line(std::move(entry), rest);
      entries.insert(entries.end(), grid.begin(), grid.end());
    } catch (const InputError& error) {
      input.fail(error.what());
    }
    if (entries.size() > most_entries)
      input.fail(concat("the spec has over ", most_entries, " instances"));
  }
  if (entries.empty()) input.fail("the spec lists no instance");
  return entries;
}

std::vector<Entry> load_spec(const std::string& name) {
  if (const std::string_view text = preset_text(name); !text.empty()) {
    Input input(name, text);
    return read_spec(input);
  }
  if (name != "-" && !std::filesystem::exists(name))
    throw InputError(concat(in_quotes(name), " is neither a file nor a preset (",
                            join(preset_names(), ", "), ')'),
                     suggestion(name, preset_names()));
  Input input(name);
  return read_spec(input);
}

}  // namespace mfasp
