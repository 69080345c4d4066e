#include "io/graphs/format_list.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/graphs/dimacs.hpp"
#include "io/graphs/dot.hpp"
#include "io/graphs/edge_list.hpp"
#include "io/graphs/edge_table.hpp"
#include "io/graphs/expanded_blocks.hpp"
#include "io/graphs/gml.hpp"
#include "io/graphs/graphml.hpp"
#include "io/graphs/grouped.hpp"
#include "io/graphs/matrix_market.hpp"
#include "io/graphs/metis.hpp"
#include "io/graphs/nauty.hpp"
#include "io/graphs/pajek.hpp"
#include "io/text/markup.hpp"
#include "io/text/words.hpp"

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

constexpr GraphFormat formats[]{
    {.name = "dimacs",
     .extensions = "col dimacs clq",
     .read = read_dimacs,
     .write = write_dimacs,
     .numeric = true},
    {.name = "pace", .extensions = "gr", .read = read_dimacs, .write = write_pace, .numeric = true},
    {.name = "edgelist",
     .extensions = "txt edges edgelist el tsv",
     .read = read_edge_list,
     .write = write_edge_list,
     .holds_name = fits_edge_list,
     .holds_isolated = false},
    {.name = "counted", .read = read_counted_list, .numeric = true},
    {.name = "csv",
     .extensions = "csv",
     .write = write_edge_table,
     .holds_name = fits_markup,
     .holds_isolated = false},
    {.name = "tsv"},
    {.name = "pairs"},
    {.name = "matrix"},
    {.name = "adjlist"},
    {.name = "cells"},
    {.name = "sif"},
    {.name = "interactions"},
    {.name = "lgl", .read = read_lgl},
    {.name = "multiline", .read = read_multiline_lists},
    {.name = "metis",
     .extensions = "graph metis",
     .read = read_metis,
     .write = write_metis,
     .numeric = true},
    {.name = "mtx",
     .extensions = "mtx",
     .read = read_matrix_market,
     .write = write_matrix_market,
     .numeric = true},
    {.name = "graphml",
     .extensions = "graphml",
     .read = read_xml_graph,
     .write = write_graphml,
     .holds_name = fits_markup},
    {.name = "gexf", .extensions = "gexf", .read = read_xml_graph},
    {.name = "dot", .extensions = "dot gv", .read = read_dot},
    {.name = "json", .extensions = "json"},
    {.name = "gml", .extensions = "gml", .read = read_gml},
    {.name = "pajek", .read = read_pajek},
    {.name = "graph6", .extensions = "g6", .read = read_nauty},
    {.name = "sparse6",
     .extensions = "s6 sparse6",
     .read = read_nauty,
     .write = write_sparse6,
     .holds_many = true,
     .first_number = 0},
    {.name = "blocks",
     .extensions = "blocks",
     .read = read_expanded_blocks,
     .write = write_as_blocks},
};

}  // namespace

bool GraphFormat::has_extension(std::string_view extension) const {
  return std::ranges::count(words_of(extensions), extension) > 0;
}

std::span<const GraphFormat> graph_formats() { return formats; }

std::vector<std::string> graph_format_names() { return names_of(graph_formats()); }

const GraphFormat& graph_format(std::string_view name) {
  return formats[choose("graph format", name, graph_format_names())];
}

}  // namespace mfasp
