#include "io/front_door/detect/marks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/detect/text_start.hpp"
#include "io/front_door/detect/unread_formats.hpp"
#include "io/sets/format_list.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

using Lines = std::vector<std::string_view>;

/// DIMACS that has lost its problem line would otherwise pass for a table with a constant column.
bool is_dimacs(const TextStart& start) {
  std::size_t edges = 0;
  std::size_t others = 0;
  for (const std::string_view line : start.lines) {
    const Lines parts = words_of(line);
    const bool edge =
        parts.size() >= 3 && parts[0] == "e" && is_digits(parts[1]) && is_digits(parts[2]);
    if (edge) ++edges;
    if (!edge && line[0] != 'c') ++others;
  }
  return problem_word(start.lines) == "edge" || edges > others;
}

bool is_gml(const TextStart& start) {
  const Lines& lines = start.lines;
  for (std::size_t at = 0; at < lines.size() && at < 20; ++at) {
    if (!lower_case(lines[at]).starts_with("graph")) continue;
    const std::string_view rest = trim(lines[at].substr(5));
    if (rest.empty() ? at + 1 < lines.size() && lines[at + 1][0] == '[' : rest[0] == '[') {
      return true;
    }
  }
  return false;
}

bool is_dot(const TextStart& start) {
  std::string text;
  for (std::size_t at = 0; at < start.lines.size() && at < 100; ++at) {
    text += lower_case(start.lines[at].substr(0, 1024)) + '\n';
  }
  for (text = trim(text); text.starts_with("/*") && text.find("*/") != std::string::npos;) {
    text = trim(text.substr(text.find("*/") + 2));
  }

  const std::size_t brace = text.find('{');
  const Lines words = words_of(std::string_view(text).substr(0, brace));
  const std::size_t kind = !words.empty() && words[0] == "strict" ? 1 : 0;
  return brace != std::string::npos && kind < words.size() &&
         among(words[kind], {"graph", "digraph"}) &&
         (words.size() <= kind + 2 || words[kind + 1][0] == '"');
}

bool is_nauty(const TextStart& start) {
  const std::string_view line = start.lines[0];
  if (!is_nauty_line(line) ||
      2 * std::ranges::count_if(start.lines, is_nauty_line) < std::ssize(start.lines)) {
    return false;
  }

  // A table with bars has these characters too, but hardly the length that the first one asks for.
  const auto n = static_cast<std::size_t>(line[0] - '?');
  const bool sized = line[0] == ':' || line[0] == '>' || line[0] == '~' ||
                     line.size() == 1 + (n * (n - 1) / 2 + 5) / 6;
  const auto barred = [](std::string_view text) { return text.find('|') < text.size(); };
  return sized ||
         (2 * std::ranges::count_if(start.lines, barred) <= std::ssize(start.lines) &&
          std::ranges::all_of(start.lines, is_nauty_line) && line.find_first_of("[{") != 0);
}

/// "# vertex" above its neighbours, where the other lines would make no edge list.
bool is_lgl(const TextStart& start) {
  if (!start.text.starts_with("# ")) return false;
  std::set<std::string> groups;
  std::set<std::string> neighbours;
  bool like_edges = start.text.find_first_of(",;|") != std::string::npos;
  for (const std::string& line : split(start.text, '\n')) {
    const Lines words = words_of(std::string_view(line).substr(line.starts_with("# ") ? 2 : 0));
    if (words.empty()) continue;
    if (words.size() > 2 || (words.size() == 2 && (line[0] == '#' || !is_number(words[1])))) {
      return false;
    }
    std::set<std::string>& names = line[0] == '#' ? groups : neighbours;
    names.emplace(words[0]);
    like_edges = like_edges || (words.size() == 2 && is_digits(words[0]) && is_digits(words[1]));
  }

  const bool shared =
      std::ranges::any_of(groups, [&](auto& name) { return neighbours.contains(name); });
  const bool plain = start.text.find_first_of("-:") == std::string::npos && !neighbours.empty();
  return start.extension == "lgl" || (!like_edges && (shared || (groups.size() > 2 && plain)));
}

/// "vertex count" above so many lines with a name, and perhaps attributes in braces.
bool is_multiline(const TextStart& start) {
  std::uint64_t left = 0;
  bool neighbours = false;
  for (const std::string_view line : start.lines) {
    const Lines words = words_of(line);
    const bool starts = words.size() == 2 && is_digits(words[1]);
    if (left == 0 ? !starts : words.size() > 1 && words[1][0] != '{') return false;
    neighbours = neighbours || left > 0;
    left = left == 0 ? parse_unsigned(words[1]).value_or(0) : left - 1;
  }
  // Bare numbers could be METIS, or adjacency lists of the usual kind.
  return neighbours && (start.has("{") || !is_digit(start.first[0]));
}

bool is_xml(const TextStart& start) { return start.with({"<?xml", "<graphml", "<gexf", "<!"}); }

bool is_pajek(const TextStart& start) {
  return start.with({"*vertices", "*network"}) || start.has_early("\n*vertices");
}

bool is_hgr(const TextStart& start) { return problem_word(start.lines) == "hs"; }

bool is_cnf(const TextStart& start) { return problem_word(start.lines) == "cnf"; }

bool is_konect(const TextStart& start) {
  return start.text.starts_with("% sym") || start.text.starts_with("% asym") ||
         start.text.starts_with("% bip");
}

struct Mark {
  std::string_view format;
  /// The text has a line of data.
  bool (*borne_by)(const TextStart&);
};

/// The first mark that a text bears counts.
constexpr Mark marks[]{
    {"graphml", is_xml},
    {"pajek", is_pajek},
    {"hgr", is_hgr},
    {"cnf", is_cnf},
    {"dimacs", is_dimacs},
    {"dot", is_dot},
    {"gml", is_gml},
    {"graph6", is_nauty},
    {"multiline", is_multiline},
    {commented_edge_list, is_konect},
};

}  // namespace

std::string marked_format(Input& input) {
  if (input.options.hash_names) return "";
  const TextStart start(input);

  // These two may be all comments. The first is how we write edge lists.
  if (start.text.starts_with("# edges: ")) return commented_edge_list;
  if (is_lgl(start)) return "lgl";
  if (start.lines.empty()) {
    input.fail("the file holds no data",
               start.text.empty() ? "" : "its comments may be names (--hash-names)");
  }

  // Its comments may speak of any other format.
  if (start.has_early("%matrixmarket")) return "mtx";
  refuse_unread_format(input, start);
  for (const Mark& mark : marks) {
    if (mark.borne_by(start)) return std::string(mark.format);
  }
  return "";
}

bool marks_set_system(std::string_view format) {
  return std::ranges::count(set_format_names(), format) > 0;
}

}  // namespace mfasp
