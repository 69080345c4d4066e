#include "io/graphs/edge_table.hpp"

#include "core/edge_stream.hpp"
#include "io/bytes/extension.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/write_edges.hpp"
#include "io/text/csv_line.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void write_edge_table(Output& output, const EdgeStream& stream, const Names& names) {
  const bool tabs = extension_of(output.path()) == "tsv";
  output.write(csv_line({"Source", "Target"}, tabs ? '\t' : ','));
  write_edges(output, stream, {"", tabs ? "\t" : ",", "\n", false, csv_field}, names);
}

}  // namespace mfasp
