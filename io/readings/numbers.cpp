// Lines of bare numbers. Their first line may be a header, so the whole text is tried in each
// format that has one.
#include "io/graphs/formats.hpp"
#include "io/readings/detect.hpp"
#include "io/sets/formats.hpp"

namespace mfasp {
namespace {

using Lines = std::vector<std::string_view>;

/// The text is held whole while its readings are compared.
constexpr std::size_t most_compared = std::size_t{1} << 30;

/// What the first lines show. Trying a format reads on, so nothing here points into the text.
struct Shape {
  std::vector<std::uint64_t> header;
  /// Of the lines below the first.
  std::size_t count = 0;
  std::size_t narrowest = ~std::size_t{0};
  std::size_t widest = 0;
  /// Those with one of their first numbers above the first of the header.
  std::size_t beyond = 0;
  std::size_t triples = 0;
  /// Those whose second number counts the rest.
  std::size_t sized = 0;
  bool has_zero = false;

  explicit Shape(Input& input) {
    Lines lines = first_lines(input);
    std::erase_if(lines, is_comment_line);
    for (const std::string_view word : words_of(lines[0]))
      header.push_back(parse_unsigned(word).value_or(0));
    if (!std::ranges::all_of(words_of(lines[0]), is_digits)) header.clear();
    for (const std::string_view line : std::span(lines).subspan(1)) {
      const Lines words = words_of(line);
      ++count;
      narrowest = std::min(narrowest, words.size());
      widest = std::max(widest, words.size());
      const auto above = [&](std::size_t at) {
        return at < words.size() && !header.empty() && parse_unsigned(words[at]) > header[0];
      };
      beyond += above(0) || (header.size() == 2 && above(1)) ? 1 : 0;
      triples += words.size() == 3 ? 1 : 0;
      sized += words.size() > 2 && parse_unsigned(words[1]) == words.size() - 2 ? 1 : 0;
      has_zero = has_zero || std::ranges::count(words, "0") > 0;
    }
  }

  [[nodiscard]] bool rows_of(std::size_t width) const {
    return count == 0 || (narrowest == width && widest == width);
  }
};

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

std::optional<std::string> graph_fault(Input& input, void (*read)(Input&, const GraphSink&)) {
  return fault_of(input, [&](Input& copy) { read(copy, [](const NamedGraph&) {}); });
}

struct SetFormat {
  std::string_view name;
  SetSystem (*read)(Input&);
  /// Whether a file that fits is surely of this format, if it fits no other such.
  bool telling = true;
};

constexpr SetFormat set_formats[]{{"steiner", read_steiner},
                                  {"orlib", read_orlib},
                                  {"rail", read_rail},
                                  {"hmetis", read_hmetis, false},
                                  {"cost-first", read_cost_first, false}};

std::vector<std::string> fitting_set_formats(Input& input, bool telling) {
  std::vector<std::string> fitting;
  for (const SetFormat& format : set_formats) {
    if (format.telling == telling && !fault_of(input, format.read))
      fitting.emplace_back(format.name);
  }
  return fitting;
}

/// Gset's weights of 1 would pass for a triple's third set.
bool has_repeats_in_lines(Input& input) {
  const SetSystem system = [&] {
    Input copy(input.name(), input.peek_all(most_compared));
    return read_steiner(copy);
  }();
  return std::ranges::any_of(system.sets, [](const std::vector<Element>& set) {
    return std::ranges::adjacent_find(set) != set.end();
  });
}

/// All lines are as long as the first, which may be an edge like them.
std::string uniform_format(Input& input, const Shape& shape) {
  const std::vector<std::uint64_t>& header = shape.header;
  const bool square = header.size() == 2 && header[0] == header[1];
  if (square ? 2 * shape.beyond > shape.count : shape.beyond > 0) return "table";
  const std::string extension = extension_of(input.name());
  if (among(extension, {"edges", "el", "edgelist"})) return "table";
  const auto not_metis = graph_fault(input, read_metis);
  const bool matrix = header.size() == 3 && header[0] == header[1];
  const char* const other = !not_metis                                          ? "metis"
                            : !graph_fault(input, read_counted_list)            ? "counted"
                            : matrix && !graph_fault(input, read_matrix_market) ? "mtx"
                                                                                : nullptr;
  if (other != nullptr) {
    input.fail(
        concat("this fits two readings: the first line can be an edge (--format edgelist) or a "
               "header (--format ",
               other, ')'));
  }
  if (square && header[0] > 0 && !among(extension, {"tsv", "csv"}))
    throw InputError(*not_metis + " (read as METIS; --format edgelist reads two columns instead)");
  if (header[0] > 1 && header.size() < 4 && shape.count > 1) {
    input.note(
        header.size() == 2 && header[1] > shape.count
            ? "took the first line for an edge; if it gives the counts, the file is truncated"
            : "took the first line for an edge, since it fits no count of the lines below");
  }
  return "table";
}

/// The first line is unlike some of the others.
std::string ragged_format(Input& input, const Shape& shape) {
  const std::vector<std::uint64_t>& header = shape.header;
  const auto not_metis = graph_fault(input, read_metis);
  if (!not_metis) return "metis";
  const bool bounds = 2 * shape.beyond <= shape.count;
  const bool weighted = header.size() == 2 && shape.rows_of(3);
  if (const auto sets = fitting_set_formats(input, true);
      !sets.empty() && !(weighted && sets[0] == "steiner" && has_repeats_in_lines(input))) {
    input.fail(concat("this is a set system (", sets[0],
                      " format), but a graph is wanted; if it is one after all, "
                      "use --format edgelist, or --format counted for a first line of counts"));
  }
  // Counts above rows of another length are a header, so a file that is cut short gets that error.
  if (weighted && shape.beyond == 0 &&
      (header[1] >= shape.count || !graph_fault(input, read_counted_list)))
    return "counted";
  if (header.size() == 3 && header[0] == header[1] && shape.rows_of(2) && bounds) return "mtx";
  if (header.size() == 2 && shape.widest < 5 && shape.narrowest > 1 &&
      !graph_fault(input, read_counted_list)) {
    input.fail(
        "this fits two readings: the first line can be an edge (--format edgelist) or a header "
        "(--format counted)");
  }
  const bool weights = header.size() > 2;
  if (!bounds || (shape.has_zero && !weights) || shape.count > header[0] + 1 ||
      (weights && header[2] > 1 && header[2] != 10 && header[2] != 11 && header[2] < 100))
    return "table";
  throw InputError(*not_metis +
                   " (read as METIS; if the first line is no header, use --format edgelist for two "
                   "columns, or --format adjlist for a vertex and its neighbours)");
}

}  // namespace

std::string numeric_graph_format(Input& input) {
  const std::string extension = extension_of(input.name());
  if (among(extension, {"graph", "metis", "chaco"}) || trim(input.peek(64)).starts_with("% METIS"))
    return "metis";
  if (extension == "mtx") return "mtx";
  const Shape shape(input);
  const std::size_t width = shape.header.size();
  if (width == 0 || width > 4 || among(extension, {"adjlist", "sif"})) return "table";
  if (width == 1) {
    const bool matrix =
        shape.rows_of(shape.header[0]) && shape.count == shape.header[0] && shape.count > 2;
    const bool edges = shape.widest > 1 && shape.widest < 4 &&
                       (shape.narrowest == shape.widest || shape.narrowest == 1);
    return !matrix && edges && shape.header[0] > 1 && !graph_fault(input, read_counted_list)
               ? "counted"
               : "table";
  }
  return shape.rows_of(width) ? uniform_format(input, shape) : ragged_format(input, shape);
}

std::string numeric_set_format(Input& input) {
  const std::string extension = extension_of(input.name());
  if (among(extension, {"csv", "tsv", "gmt"}) || input.table.separator) return "table";
  const Shape shape(input);
  const std::vector<std::string> fitting = fitting_set_formats(input, true);
  // The start of an OR-Library file can pass for a rail file, but not for one that covers much.
  if (extension == "scp" &&
      (std::ranges::count(fitting, "orlib") > 0 || (shape.widest < 3 && !shape.header.empty())))
    return "orlib";
  if (fitting.size() > 1)
    input.fail("this fits more than one reading; say which with --format " +
               join(fitting, " or --format "));
  if (!fitting.empty()) return fitting[0];
  if (const auto others = fitting_set_formats(input, false); !others.empty()) {
    std::vector<std::string> offers;
    offers.reserve(others.size());
    for (const std::string& name : others) {
      offers.emplace_back(
          name == "hmetis"
              ? "counts, then the sets of each element, as hMETIS lists a hitting set problem "
                "(--format hmetis)"
              : "counts, then a cost and the elements of each set (--format cost-first)");
    }
    input.fail(concat(
        "this fits more than one reading: ", join(offers, ", or "),
        ", or the elements of a set in each line (--format lines, with --header below counts)"));
  }
  const bool counts =
      shape.header.size() == 2 && shape.header[0] > 1 && shape.header[1] > 0 && !shape.rows_of(2);
  if (!counts && extension != "scp") return "table";
  const std::size_t likeliest = 2 * shape.triples > shape.count ? 0
                                : 2 * shape.sized > shape.count ? 2
                                                                : 1;
  throw InputError(concat(fault_of(input, set_formats[likeliest].read).value_or(""), " (read as ",
                          set_formats[likeliest].name,
                          "; if each line lists the elements of a set, use --format lines)"));
}

}  // namespace mfasp
