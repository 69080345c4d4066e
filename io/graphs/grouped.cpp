#include "io/graphs/grouped.hpp"

#include <cstdint>
#include <string_view>
#include <utility>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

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
    if (words.done() || trim(words.rest()) == "{}") continue;
    entries.weigh(input, {vertex, named}, words.rest()[0] == '{' ? words.rest() : words.next());
  }

  if (left > 0) input.fail_truncated("the file ends within a vertex's neighbours");
  input.note_reading(counts ? "read as a multi-line adjacency list" : "read as LGL", true);
  return {entries.finish(input, names.size(), 1), std::move(names).take()};
}

}  // namespace

void read_lgl(Input& input, const GraphSink& sink) { sink(read_groups(input, false)); }

void read_multiline_lists(Input& input, const GraphSink& sink) { sink(read_groups(input, true)); }

}  // namespace mfasp
