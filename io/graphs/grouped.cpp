// Formats that give a vertex a line, and each of its neighbours another, perhaps with a weight. LGL
// starts a group with "# vertex", and NetworkX's multi-line adjacency list with "vertex count".
#include "io/cells/name_table.hpp"
#include "io/graphs/formats.hpp"

namespace mfasp {
namespace {

NamedGraph read_groups(Input& input, bool counts) {
  Entries entries;
  NameTable names;
  std::uint64_t left = 0;
  Vertex vertex = no_index;
  for (std::string_view line; input.next_line(line);) {
    line = trim(line);
    const bool marked = !counts && line.starts_with('#');
    Words words(line.substr(marked ? 1 : 0));
    if (words.done()) continue;
    const Vertex named = names.add(words.next());
    if (marked || (counts && left == 0)) {
      vertex = named;
      if (counts) left = words.number(input, "count of neighbours");
      words.finish(input, "the vertex that starts a group");
      continue;
    }
    if (vertex == no_index) input.fail("expected a line '# vertex'");
    entries.edges.add(vertex, named);
    if (counts) --left;
    if (!among(words.next(), {"", "{}"})) ++entries.weighted;
  }
  if (left > 0) input.fail("the file ends within a vertex's neighbours; is it truncated?");
  input.note_reading(counts ? "read as a multi-line adjacency list" : "read as LGL", true);
  return {entries.finish(input, names.size(), 1), std::move(names).take()};
}

}  // namespace

void read_lgl(Input& input, const GraphSink& sink) { sink(read_groups(input, false)); }

void read_multiline_lists(Input& input, const GraphSink& sink) { sink(read_groups(input, true)); }

}  // namespace mfasp
