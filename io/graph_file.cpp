#include "core/size.hpp"
#include "io/cells/markup.hpp"
#include "io/detect/detect.hpp"
#include "io/files.hpp"
#include "io/stored/block_file.hpp"

namespace mfasp {
namespace {

bool fits_edge_list(const std::string& name) {
  return Words(name).next() == name && name.find('#') == std::string::npos &&
         !has_control_character(name);
}

bool fits_markup(const std::string& name) {
  return !name.empty() &&
         !has_control_character(replace_all(replace_all(name, "\n", ""), "\t", ""));
}

void read_expanded(Input& input, const GraphSink& sink) {
  const BlockGraph blocks = read_blocks(input);
  try {
    require_buildable(blocks.size(), default_max_edges,
                      "this needs its edges, so expand it with convert");
  } catch (const InputError& error) {
    throw InputError(input.name() + ": " + error.what());
  }
  sink({expand(blocks)});
}

void write_as_blocks(Output& output, const EdgeStream& stream, const Names& /*names*/) {
  std::vector<BlockJoin> joins;
  stream.send([&](std::span<const Edge> edges) {
    for (const auto [u, v] : edges) joins.push_back({u, v});
  });
  write_blocks(output, {std::vector<BlockClass>(stream.vertex_count), joins});
}

struct Format {
  std::string_view name;
  /// Each between dots.
  std::string_view extensions;
  /// Null for a shape of table.
  void (*read)(Input&, const GraphSink&) = nullptr;
  void (*write)(Output&, const EdgeStream&, const Names&) = nullptr;
  /// Null if the format numbers its vertices.
  bool (*holds_name)(const std::string&) = nullptr;
  bool holds_isolated = true;
  Index first_number = 1;
};

constexpr std::array<Format, 25> formats{{
    {"dimacs", ".col.dimacs.clq.", read_dimacs, write_dimacs},
    {"pace", ".gr.", read_dimacs, write_pace},
    {"edgelist", ".txt.edges.edgelist.el.tsv.", read_edge_list, write_edge_list, fits_edge_list,
     false},
    {"counted", "", read_counted_list},
    {"csv", ".csv.", nullptr, write_edge_table, fits_markup, false},
    {"tsv", ""},
    {"pairs", ""},
    {"matrix", ""},
    {"adjlist", ""},
    {"cells", ""},
    {"sif", ""},
    {"interactions", ""},
    {"lgl", "", read_lgl},
    {"multiline", "", read_multiline_lists},
    {"metis", ".graph.metis.", read_metis, write_metis},
    {"mtx", ".mtx.", read_matrix_market, write_matrix_market},
    {"graphml", ".graphml.", read_xml_graph, write_graphml, fits_markup},
    {"gexf", ".gexf.", read_xml_graph},
    {"dot", ".dot.gv.", read_dot},
    {"json", ".json.", read_json_graph},
    {"gml", ".gml.", read_gml},
    {"pajek", "", read_pajek},
    {"graph6", ".g6.", read_nauty},
    {"sparse6", ".s6.sparse6.", read_nauty, write_sparse6, nullptr, true, 0},
    {"blocks", ".blocks.", read_expanded, write_as_blocks},
}};

std::size_t format_to_write(const std::string& path, const std::string& format) {
  if (format.empty() && (path == "-" || path.starts_with("/dev/"))) return 0;
  const std::string extension = "." + extension_of(path) + ".";
  std::vector<std::string> known;
  for (std::size_t at = 0; at < formats.size(); ++at) {
    const Format& candidate = formats[at];
    if (candidate.write == nullptr) continue;
    if (format.empty() ? candidate.extensions.find(extension) != std::string_view::npos
                       : format == candidate.name)
      return at;
    known.push_back(concat(candidate.name, " (.", split(candidate.extensions, '.')[1], ')'));
  }
  throw InputError(concat(path, ": ",
                          format.empty() ? "the extension names no format that can be written"
                                         : "cannot write " + in_quotes(format),
                          "; choose with the extension or --output-format from ",
                          join(known, ", ")));
}

}  // namespace

std::vector<std::string> graph_format_names() { return names_of(formats); }

std::string format_by_extension(std::string_view extension) {
  for (const Format& format : formats) {
    if (format.read != nullptr && !among(format.name, {"edgelist", "blocks"}) &&
        format.extensions.find(concat('.', extension, '.')) != std::string_view::npos)
      return std::string(format.name);
  }
  return "table";
}

void read_graphs(Input& input, const std::string& format, const GraphSink& sink) {
  if (holds_block_graph(input, format)) return read_expanded(input, sink);
  const std::string name = format.empty() ? detect_graph_format(input) : format;
  if (format.empty() && name == "snap") return sink(read_plain_edges(input));
  if (format.empty() && name == "table") return read_graph_table(input, name, sink);
  const Format& chosen = formats[choose("graph format", name, graph_format_names())];
  if (chosen.read == nullptr)
    return read_graph_table(input, among(name, {"csv", "tsv"}) ? "table" : name, sink);
  if (!among(name, {"edgelist", "json"})) refuse_table_options(input, name);
  chosen.read(input, sink);
}

NamedGraph read_one_graph(Input& input, const std::string& format) {
  std::optional<NamedGraph> only;
  read_graphs(input, format, [&](NamedGraph graph) {
    if (only) input.fail("the file holds more than one graph, and only one is wanted here");
    only = std::move(graph);
  });
  return std::move(only).value_or(NamedGraph());
}

void read_any_graphs(Input& input, const std::string& format,
                     const std::function<void(AnyGraph)>& sink) {
  if (holds_block_graph(input, format)) return sink(read_blocks(input));
  read_graphs(input, format, sink);
}

AnyGraph read_any_graph(Input& input, const std::string& format) {
  if (holds_block_graph(input, format)) return read_blocks(input);
  return read_one_graph(input, format);
}

GraphWriter::GraphWriter(const std::string& path, const std::string& format)
    : format_(format_to_write(path, format)) {}

Index GraphWriter::first_number() const { return formats[format_].first_number; }

bool GraphWriter::holds_many() const { return formats[format_].name == "sparse6"; }

bool GraphWriter::holds_blocks() const { return formats[format_].name == "blocks"; }

std::vector<std::string> GraphWriter::write(Output& output, const EdgeStream& stream,
                                            const Names& names) const {
  const Format& format = formats[format_];
  const Names numbers(format.first_number);
  bool keeps_names = true;
  for (Vertex v = 0; v < stream.vertex_count && keeps_names; ++v) {
    keeps_names =
        format.holds_name != nullptr ? format.holds_name(names[v]) : names[v] == numbers[v];
    if (names.numbered()) break;
  }
  std::vector<char> touched(format.holds_isolated ? 0 : stream.vertex_count, 0);
  EdgeStream watched = stream;
  if (!format.holds_isolated) {
    watched.send = [&](const EdgeSink& sink) {
      stream.send([&](std::span<const Edge> edges) {
        for (const Edge edge : edges) touched[edge.u] = touched[edge.v] = 1;
        sink(edges);
      });
    };
  }
  format.write(output, watched, keeps_names && format.holds_name != nullptr ? names : numbers);

  std::vector<std::string> warnings;
  if (!keeps_names) {
    warnings.push_back(
        concat(output.path(), ": ", format.name,
               " cannot hold these names, so it drops them and numbers the vertices from ",
               format.first_number));
  }
  if (const auto isolated = static_cast<std::size_t>(std::ranges::count(touched, 0));
      isolated > 0) {
    warnings.push_back(concat(output.path(), ": ", format.name,
                              " cannot hold isolated vertices, so it drops ", isolated));
  }
  return warnings;
}

}  // namespace mfasp
