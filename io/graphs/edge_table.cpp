// CSV and TSV tables with one edge a row.
#include "io/cells/name_table.hpp"
#include "io/graphs/formats.hpp"
#include "io/pair_table.hpp"

namespace mfasp {

void read_edge_table(Input& input, const GraphSink& sink) {
  Entries entries;
  NameTable names;
  read_pairs(input, PairKind::edges, [&](const std::string& u, const std::string& v, bool more) {
    const Vertex from = names.add(u);
    entries.edges.add(from, names.add(v));
    if (more) ++entries.weighted;
  });
  note_suspect_names(input, names);
  if (names.size() == 0) input.note("the table has no rows");
  Graph graph = entries.finish(input, names.size(), 1);
  sink({std::move(graph), std::move(names).take()});
}

void write_edge_table(Output& output, const EdgeStream& stream, const Names& names) {
  output.write("Source,Target\n");
  write_edges(output, stream, {"", ","}, [&](Vertex v) {
    std::string field = csv_line({names[v]});
    field.pop_back();
    return field;
  });
}

}  // namespace mfasp
