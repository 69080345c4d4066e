#include "io/detect.hpp"

#include <algorithm>

#include "io/graphs/formats.hpp"
#include "io/pair_table.hpp"
#include "io/sets/formats.hpp"

namespace mfasp {
namespace {

using Lines = std::vector<std::string_view>;

/// Files of bare numbers are held whole while their readings are compared.
constexpr std::size_t most_compared = std::size_t{1} << 30;

bool among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

Lines without_dimacs_comments(Lines lines) {
  std::erase_if(lines, is_comment_line);
  return lines;
}

std::string problem_line_format(const Lines& lines) {
  Lines data = lines;
  std::erase_if(data, [](std::string_view line) { return line[0] == 'c'; });
  if (data.empty()) return "";
  const std::string first = lower_case(data[0]);
  const Lines words = words_of(first);
  if (words.size() > 1 && words[0] == "p") {
    if (words[1] == "hs") return "hgr";
    const bool counts =
        words.size() == 4 && !is_digits(words[1]) && is_digits(words[2]) && is_digits(words[3]);
    if (counts || among(words[1], {"edge", "edges", "col", "tw"})) return "dimacs";
  }
  // DIMACS that has lost its problem line would otherwise pass for a star around a vertex "e".
  const auto edge_line = [](std::string_view line) {
    const Lines parts = words_of(line);
    return parts.size() >= 3 && parts[0] == "e" && is_digits(parts[1]) && is_digits(parts[2]);
  };
  return 2 * std::ranges::count_if(data, edge_line) > std::ssize(data) ? "dimacs" : "";
}

bool is_gml(const Lines& lines) {
  for (std::size_t at = 0; at < lines.size() && at < 20; ++at) {
    if (!lower_case(lines[at]).starts_with("graph")) continue;
    const std::string_view rest = trim(lines[at].substr(5));
    if (rest.empty() ? at + 1 < lines.size() && lines[at + 1][0] == '[' : rest[0] == '[')
      return true;
  }
  return false;
}

bool is_nauty_line(std::string_view line) {
  if (line.starts_with(">>graph6<<") || line.starts_with(">>sparse6<<")) return true;
  if (line.starts_with(':')) line.remove_prefix(1);
  return std::ranges::all_of(line, [](char c) { return c >= '?' && c <= '~'; });
}

/// What follows the name and the colon, if the line starts like a set of the plain form.
std::optional<std::string_view> after_set_name(std::string_view line) {
  bool quoted = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (c == '"') quoted = !quoted;
    if (quoted && c == '\\') ++at;
    if (quoted) continue;
    if (c == ':' || c == '=') return line.substr(at + 1);
    if (c == '{' || c == ',' || c == ';') break;
  }
  return std::nullopt;
}

/// A vertex's name may hold a colon too, but hardly at its end.
bool is_plain_set(std::string_view line) {
  const auto rest = after_set_name(line);
  return rest && (rest->empty() || is_blank(rest->front()) || rest->front() == '{');
}

bool has_header(const Lines& lines, char separator) {
  const auto is_header = [&](std::string_view line) {
    return header_kind(split(replace_all(line, "\"", ""), separator)).has_value();
  };
  return std::any_of(lines.begin(), lines.begin() + std::min<std::ptrdiff_t>(std::ssize(lines), 10),
                     is_header);
}

bool is_table(const Lines& lines) {
  const char separator = guess_separator(lines);
  if (has_header(lines, separator) || lines[0].starts_with("sep=")) return true;
  const auto two_numbers = [](std::string_view line) {
    return starts_with_numbers(line) && line.find(';') == std::string_view::npos;
  };
  if (std::ranges::all_of(lines, two_numbers)) return false;
  const auto quoted = [](std::string_view line) {
    return line[0] == '"' || line.find(" \"") < line.find('{');
  };
  // Text above rows of numbers is a header, which only the table reader looks for.
  return separator != ' ' || std::ranges::any_of(lines, quoted) ||
         (lines.size() > 2 && std::all_of(lines.begin() + 1, lines.end(), two_numbers) &&
          !is_digit(lines[0][0]));
}

template <typename Read>
std::optional<std::string> fault_of(Input& input, const Read& read) {
  Input copy(input.name(), input.peek_all(most_compared));
  try {
    read(copy);
  } catch (const InputError& error) {
    return error.what();
  }
  return std::nullopt;
}

/// Whether the first line could hold counts that bound the numbers below it. Where a damaged METIS
/// file is to be feared, it need bound only most of them.
bool could_be_header(const Lines& lines, bool strictly) {
  const Lines header = words_of(lines[0]);
  if (header.size() < 2 || header.size() > 4 || !std::ranges::all_of(header, is_digits))
    return false;
  const std::uint64_t n = parse_unsigned(header[0]).value_or(0);
  const auto beyond = std::count_if(lines.begin() + 1, lines.end(), [&](std::string_view line) {
    const Lines words = words_of(line);
    return parse_unsigned(words[0]) > n ||
           (header.size() == 2 && words.size() > 1 && parse_unsigned(words[1]) > n);
  });
  return strictly ? beyond == 0 : 2 * beyond < std::ssize(lines);
}

bool same_width(const Lines& lines) {
  const std::size_t width = words_of(lines[0]).size();
  return std::ranges::all_of(lines,
                             [&](std::string_view line) { return words_of(line).size() == width; });
}

std::string numeric_graph_format(Input& input) {
  const std::string extension = extension_of(input.name());
  const std::string_view start = trim(input.peek(64));
  if (among(extension, {"graph", "metis", "chaco"}) || start.starts_with("% METIS")) return "metis";
  if (extension == "mtx") return "mtx";
  for (const std::string_view mark : {"% sym", "% asym", "% bip"}) {
    if (start.starts_with(mark)) return "guessed";
  }
  const Lines lines = without_dimacs_comments(first_lines(input));
  const bool uniform = same_width(lines);
  const bool semicolons = lines[0].find(';') != std::string_view::npos;
  const char* const list = semicolons ? "csv" : "guessed";
  const Lines header = words_of(lines[0]);
  const bool square = uniform && header.size() == 2 && header[0] == header[1];
  const bool matrix = header.size() == 3 && header[0] == header[1];
  const bool plausible = could_be_header(lines, uniform && !square);
  if ((uniform && !plausible) || !std::ranges::all_of(header, is_digits)) return list;
  const bool narrow = std::ranges::all_of(lines, [](std::string_view line) {
    const Lines words = words_of(line);
    return words.size() - 2 <= 2 || !std::ranges::all_of(words, is_number);
  });

  const bool long_file = lines.size() > 10;

  // From here on the whole text is read, which ends the life of `lines`.
  const auto graph_fault = [&](void (*read)(Input&, const GraphSink&)) {
    return fault_of(input, [&](Input& copy) { read(copy, [](const NamedGraph&) {}); });
  };
  const auto not_metis = graph_fault(read_metis);
  if (!not_metis && !uniform) return "metis";
  if (const auto sets = uniform ? std::vector<std::string>() : fitting_set_formats(input);
      !sets.empty()) {
    input.fail(concat("this is a set system (", sets[0],
                      " format), but a graph is wanted; if it is one after all, "
                      "use --format edgelist, or --format counted for a first line of counts"));
  }
  const char* other = !not_metis                                   ? "metis"
                      : !graph_fault(read_counted_list)            ? "counted"
                      : matrix && !graph_fault(read_matrix_market) ? "mtx"
                                                                   : nullptr;
  if (other != nullptr && !(uniform && among(extension, {"edges", "el", "edgelist"}))) {
    input.fail(
        concat("this fits two readings: the first line can be an edge (--format edgelist) or a "
               "header (--format ",
               other, ')'));
  }
  if (uniform && !square && long_file) {
    input.note("took the first line for an edge, since it fits no count of the lines below");
  }
  if (uniform ? !square : narrow && !plausible) return list;
  if (uniform && among(extension, {"edges", "el", "edgelist", "tsv", "csv"})) return list;
  throw InputError(not_metis.value_or("") +
                   " (read as METIS; --format edgelist reads two columns instead)");
}

}  // namespace

std::string marked_format(Input& input) {
  const std::string start = lower_case(trim(input.peek(1024).substr(0, 1024)));
  if (start.find("%matrixmarket") != std::string::npos) return "mtx";
  if (start.starts_with("# edges: ")) return "edgelist";
  const Lines lines = first_lines(input);
  if (lines.empty()) input.fail("the file holds no data");
  const std::string first = lower_case(lines[0]);
  if (first.starts_with("<?xml") || first.starts_with("<graphml") || first.starts_with("<!"))
    return "graphml";
  if (first.starts_with("*vertices") || first.starts_with("*network")) return "pajek";
  if (std::string format = problem_line_format(lines); !format.empty()) return format;
  if (is_gml(lines)) return "gml";
  if (is_nauty_line(lines[0]) &&
      2 * std::ranges::count_if(lines, is_nauty_line) >= std::ssize(lines) &&
      guess_separator(lines) != ',' && first.find("source|") == std::string::npos) {
    return "graph6";
  }
  if (first[0] == '{' || first[0] == '[')
    input.fail("this looks like JSON, which is no format for graphs or set systems");
  if (2 * std::ranges::count_if(lines, is_plain_set) > std::ssize(lines)) return "sets";
  if (std::ranges::all_of(lines, starts_with_numbers) || numbers_with_c_comments(lines))
    return "numbers";
  return is_table(lines) ? "csv" : "";
}

std::vector<std::string> fitting_set_formats(Input& input) {
  std::vector<std::string> fitting;
  if (!fault_of(input, read_steiner)) fitting.emplace_back("steiner");
  if (!fault_of(input, read_orlib)) fitting.emplace_back("orlib");
  if (!fault_of(input, read_rail)) fitting.emplace_back("rail");
  return fitting;
}

std::string detect_graph_format(Input& input) {
  std::string format = marked_format(input);
  if (format == "hgr" || format == "sets")
    input.fail("this is a set system, but a graph is wanted");
  const std::string extension = extension_of(input.name());
  if (format == "numbers") return numeric_graph_format(input);
  if (format == "edgelist") return "guessed";
  if (!format.empty()) return format;
  // Nothing marks the text, so a damaged file of a known kind gets that kind's error.
  if (among(extension, {"col", "clq", "dimacs", "gr"})) return "dimacs";
  if (among(extension, {"graph", "metis"})) return "metis";
  if (among(extension, {"g6", "s6"})) return "graph6";
  if (among(extension, {"gml", "graphml", "mtx", "csv"})) return extension;
  return "guessed";
}

std::string detect_set_format(Input& input) {
  std::string format = marked_format(input);
  if (format == "hgr" || format == "sets") return format;
  const Lines lines = without_dimacs_comments(first_lines(input));
  const bool numbers = !lines.empty() && starts_with_numbers(lines[0]);
  const auto has_name = [](std::string_view line) { return after_set_name(line).has_value(); };
  const bool named = std::ranges::all_of(lines, has_name) && extension_of(input.name()) != "csv";
  if (format == "csv" && !numbers) return named ? "sets" : format;
  if (!format.empty() && format != "numbers" && format != "csv") {
    input.fail("this is a graph (" + format + " format), but a set system is wanted");
  }
  if (!numbers) return "sets";
  if (among(extension_of(input.name()), {"csv", "tsv"})) return "csv";

  const auto shaped = [&](auto fits) {
    return 2 * std::count_if(lines.begin() + 1, lines.end(),
                             [&](std::string_view line) { return fits(words_of(line)); }) >=
           std::ssize(lines);
  };
  const bool triples = shaped([](const Lines& words) { return words.size() == 3; });
  const bool columns = shaped([](const Lines& words) {
    return words.size() > 2 && parse_unsigned(words[1]) == words.size() - 2;
  });
  const std::vector<std::string> fitting = fitting_set_formats(input);
  if (extension_of(input.name()) == "scp" && std::ranges::count(fitting, "orlib") > 0)
    return "orlib";
  if (fitting.size() > 1) {
    input.fail("this fits more than one reading; say which with --format " +
               join(fitting, " or --format "));
  }
  return !fitting.empty() ? fitting[0] : triples ? "steiner" : columns ? "rail" : "orlib";
}

}  // namespace mfasp
