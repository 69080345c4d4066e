#include "io/readings/detect.hpp"

#include "io/cells/words.hpp"
#include "io/readings/layout.hpp"

namespace mfasp {
namespace {

using Lines = std::vector<std::string_view>;

struct Start {
  /// The first 64 KiB and the first line of data, in lower case.
  std::string text;
  std::string first;
  Lines lines;

  [[nodiscard]] bool with(std::initializer_list<std::string_view> marks) const {
    return std::ranges::any_of(marks,
                               [&](std::string_view mark) { return first.starts_with(mark); });
  }
  [[nodiscard]] bool has(std::string_view mark) const {
    return text.find(mark) != std::string::npos;
  }
  template <typename Test>
  [[nodiscard]] bool mostly(const Test& test) const {
    return 2 * std::ranges::count_if(lines, test) > std::ssize(lines);
  }
};

/// The word after "p" on a DIMACS problem line, or "edge" for any word that two counts follow.
std::string problem_of(const Start& start) {
  const auto line =
      std::ranges::find_if(start.lines, [](std::string_view text) { return text[0] != 'c'; });
  const std::string text = line == start.lines.end() ? "" : lower_case(*line);
  const Lines words = words_of(text);
  if (words.size() < 2 || words[0] != "p") return "";
  if (among(words[1], {"hs", "cnf", "wcnf"})) return std::string(words[1]);
  const bool counts =
      words.size() == 4 && !is_digits(words[1]) && is_digits(words[2]) && is_digits(words[3]);
  return counts || among(words[1], {"edge", "edges", "col", "tw"}) ? "edge" : "";
}

/// DIMACS that has lost its problem line would otherwise pass for a table with a constant column.
bool is_dimacs(const Start& start) {
  std::size_t edges = 0;
  std::size_t others = 0;
  for (const std::string_view line : start.lines) {
    const Lines parts = words_of(line);
    const bool edge =
        parts.size() >= 3 && parts[0] == "e" && is_digits(parts[1]) && is_digits(parts[2]);
    if (line[0] != 'c') ++(edge ? edges : others);
  }
  return problem_of(start) == "edge" || edges > others;
}

bool is_gml(const Start& start) {
  const Lines& lines = start.lines;
  for (std::size_t at = 0; at < lines.size() && at < 20; ++at) {
    if (!lower_case(lines[at]).starts_with("graph")) continue;
    const std::string_view rest = trim(lines[at].substr(5));
    if (rest.empty() ? at + 1 < lines.size() && lines[at + 1][0] == '[' : rest[0] == '[')
      return true;
  }
  return false;
}

bool is_dot(const Start& start) {
  std::string text;
  for (std::size_t at = 0; at < start.lines.size() && at < 100; ++at)
    text += lower_case(start.lines[at].substr(0, 1024)) + '\n';
  for (text = trim(text); text.starts_with("/*") && text.find("*/") != std::string::npos;)
    text = trim(text.substr(text.find("*/") + 2));
  const std::size_t brace = text.find('{');
  const Lines words = words_of(std::string_view(text).substr(0, brace));
  const std::size_t kind = !words.empty() && words[0] == "strict" ? 1 : 0;
  return brace != std::string::npos && kind < words.size() &&
         among(words[kind], {"graph", "digraph"}) &&
         (words.size() <= kind + 2 || words[kind + 1][0] == '"');
}

bool is_nauty_line(std::string_view line) {
  if (line.starts_with(">>graph6<<") || line.starts_with(">>sparse6<<")) return true;
  if (line.starts_with(':') || line.starts_with(';')) line.remove_prefix(1);
  return std::ranges::all_of(line, [](char c) { return c >= '?' && c <= '~'; });
}

bool is_nauty(const Start& start) {
  const std::string_view line = start.lines[0];
  if (!is_nauty_line(line) ||
      2 * std::ranges::count_if(start.lines, is_nauty_line) < std::ssize(start.lines))
    return false;
  // A table with bars has these characters too, but hardly the length that the first one asks for.
  const auto n = static_cast<std::size_t>(line[0] - '?');
  const bool sized = line[0] == ':' || line[0] == '>' || line[0] == '~' ||
                     line.size() == 1 + (n * (n - 1) / 2 + 5) / 6;
  const auto barred = [](std::string_view text) {
    return text.find('|') != std::string_view::npos;
  };
  return sized || (!start.mostly(barred) && std::ranges::all_of(start.lines, is_nauty_line) &&
                   line.find_first_of("[{") != 0);
}

/// Nodes, a line "#", and edges between them.
bool is_tgf(const Start& start) {
  const std::size_t mark = start.text.find("\n#\n");
  NameSet ids;
  const auto is_new = [&](std::string_view line) { return ids.insert(Words(line).next()).second; };
  const auto edges = std::ranges::find_if_not(start.lines, is_new);
  if (edges == start.lines.begin() || edges == start.lines.end() || mark == std::string::npos)
    return false;
  const std::string_view between((edges - 1)->data(), edges->data());
  return between.find("\n#\n") != std::string_view::npos &&
         std::all_of(edges, start.lines.end(), [&](std::string_view line) {
           const Lines words = words_of(line);
           return words.size() > 1 && ids.contains(words[0]) && ids.contains(words[1]);
         });
}

struct Mark {
  /// Empty if the text is refused as `what`.
  std::string_view format;
  bool (*fits)(const Start&);
  std::string_view what{};
  /// Whether the way out is to save it differently.
  bool is_data = true;
};

constexpr Mark marks[]{
    {"mtx", [](const Start& s) { return s.text.find("%matrixmarket") < 1024; }},
    {"", [](const Start& s) { return s.with({"version https://git-lfs"}); },
     "a Git LFS pointer; 'git lfs pull' fetches the file itself", false},
    {"",
     [](const Start& s) {
       return s.with({"/annex/objects/", "../.git/annex/"});
     },
     "a git-annex pointer; 'git annex get' fetches the file itself", false},
    {"",
     [](const Start& s) { return s.with({"<"}) && (s.has("<!doctype html") || s.has("<html")); },
     "a web page; was the page saved in place of the file that it shows?", false},
    {"", [](const Start& s) { return s.text.starts_with("#!/"); }, "a script", false},
    {"",
     [](const Start& s) {
       return s.with({"404: not found", "404 not found", "403 forbidden"});
     },
     "a web server's error message", false},
    {"", [](const Start& s) { return s.with({"```"}) && s.first.size() < 16; },
     "a block of Markdown; remove its lines of backticks", false},
    {"", [](const Start& s) { return s.with({"nodedef>"}); }, "GDF"},
    {"",
     [](const Start& s) {
       return s.with({"dl n=", "dl n =", "dl nr=", "dl, n"}) || s.first == "dl";
     },
     "UCINET DL"},
    {"", [](const Start& s) { return s.with({"leda.graph"}); }, "a LEDA graph"},
    {"", [](const Start& s) { return s.with({"@nodes"}); }, "a LEMON graph"},
    {"", [](const Start& s) { return s.with({"(tlp "}); }, "a Tulip graph"},
    {"",
     [](const Start& s) {
       return s.with({"*node data", "*tie data"});
     },
     "a NetDraw graph"},
    {"",
     [](const Start& s) {
       return s.with({"33d32945", "section graph"});
     },
     "a SteinLib problem"},
    {"", [](const Start& s) { return s.with({"name"}) && s.has("\ndimension"); },
     "a TSPLIB problem"},
    {"",
     [](const Start& s) {
       return s.with({"---", "%yaml"}) || (s.has("edges:\n") && s.has("- "));
     },
     "YAML"},
    {"", [](const Start& s) { return problem_of(s) == "wcnf"; },
     "a weighted formula; only 'p cnf' is read", false},
    {"",
     [](const Start& s) {
       return s.with({">>digraph6<<"}) || (s.with({"&"}) && is_nauty_line(s.lines[0].substr(1)));
     },
     "digraph6; nauty's underlyingg makes graph6 of it", false},
    {"graphml",
     [](const Start& s) {
       return s.with({"<?xml", "<graphml", "<gexf", "<!"});
     }},
    {"pajek",
     [](const Start& s) {
       return s.with({"*vertices", "*network"});
     }},
    {"hgr", [](const Start& s) { return problem_of(s) == "hs"; }},
    {"cnf", [](const Start& s) { return problem_of(s) == "cnf"; }},
    {"dimacs", is_dimacs},
    {"dot", is_dot},
    {"gml", is_gml},
    {"graph6", is_nauty},
    {"", is_tgf, "Trivial Graph Format"},
    {"snap",
     [](const Start& s) {
       return s.text.starts_with("% sym") || s.text.starts_with("% asym") ||
              s.text.starts_with("% bip");
     }},
    {"numbers", [](const Start& s) {
       return std::ranges::all_of(s.lines, starts_with_numbers) || numbers_with_c_comments(s.lines);
     }}};

/// Nothing marks the text, so a damaged file of a known kind gets that kind's error.
constexpr std::pair<std::string_view, std::string_view> by_extension[]{
    {"col", "dimacs"},  {"clq", "dimacs"},      {"dimacs", "dimacs"}, {"gr", "dimacs"},
    {"graph", "metis"}, {"metis", "metis"},     {"g6", "graph6"},     {"s6", "graph6"},
    {"gml", "gml"},     {"graphml", "graphml"}, {"gexf", "gexf"},     {"mtx", "mtx"},
    {"dot", "dot"},     {"gv", "dot"},          {"json", "json"}};

}  // namespace

std::string marked_format(Input& input) {
  Start start{lower_case(trim(input.peek(1024).substr(0, 1 << 16))), "", {}};
  // This is how we write edge lists, and one may be empty.
  if (start.text.starts_with("# edges: ")) return "snap";
  start.lines = first_lines(input);
  if (start.lines.empty()) input.fail("the file holds no data");
  start.first = lower_case(start.lines[0].substr(0, 1024));
  for (const Mark& mark : marks) {
    if (!mark.fits(start)) continue;
    if (!mark.format.empty()) return std::string(mark.format);
    input.fail(
        concat("this seems to be ", mark.what,
               mark.is_data ? ", which is not read; save it as GraphML, or its edges as CSV" : ""));
  }
  return "";
}

std::string detect_graph_format(Input& input) {
  std::string format = marked_format(input);
  if (format == "hgr") input.fail("this is a set system, but a graph is wanted");
  if (format == "cnf")
    input.fail("this is a formula, which is a source for setcover, but a graph is wanted");
  if (format == "snap" && input.table.given()) return "table";
  if (format == "numbers") return input.table.given() ? "table" : numeric_graph_format(input);
  if (!format.empty()) return format;
  if (cut_of(input) == Cut::listed) return "json";
  if (cut_of(input) != Cut::blanks || input.table.given()) return "table";
  for (const auto& [extension, name] : by_extension) {
    if (extension_of(input.name()) == extension) return std::string(name);
  }
  return "table";
}

std::string detect_set_format(Input& input) {
  std::string format = marked_format(input);
  if (format == "hgr" || format == "cnf") return format;
  if (format == "numbers") return input.table.given() ? "table" : numeric_set_format(input);
  if (!format.empty())
    input.fail("this is a graph (" + format + " format), but a set system is wanted");
  const Cut cut = cut_of(input);
  if (cut == Cut::listed) return "json";
  if (cut == Cut::arrows && !input.table.given()) return "table";
  Lines lines = first_lines(input);
  const bool named =
      std::ranges::all_of(lines, [](std::string_view line) { return is_keyed(line, false); });
  if (cut == Cut::keyed || (named && extension_of(input.name()) != "csv" &&
                            !input.table.separator && lines[0].find("://") == std::string::npos))
    return "sets";
  // Costs may be fractions. One word among numbers is damage, and gets the error of the format.
  std::erase_if(lines, is_comment_line);
  const bool numbers = !lines.empty() && starts_with_numbers(lines[0]) &&
                       words_of(lines[0]).size() == 2 &&
                       std::ranges::count_if(lines, [](std::string_view line) {
                         return !std::ranges::all_of(words_of(line), is_number);
                       }) < (lines.size() > 2 ? 2 : 1);
  return numbers && cut == Cut::blanks && !input.table.given() ? numeric_set_format(input)
                                                               : "table";
}

bool seems_set_system(Input& input) {
  const std::string format = marked_format(input);
  if (!format.empty()) return format == "hgr" || format == "cnf";
  const Cut cut = cut_of(input);
  if (cut == Cut::keyed || cut == Cut::listed) return cut == Cut::keyed;
  const Table table(input, cut);
  return extension_of(input.name()) == "gmt" ||
         (!table.sample.empty() && subject_of(table.sample[0].fields) == Subject::sets);
}

}  // namespace mfasp
