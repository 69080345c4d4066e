// Graphviz's own parser keeps global state and exits when memory runs out, so it works in a child
// process, which sends the nodes, the neighbours of each, or an error.
#include "io/graphs/dot.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/linux/child.hpp"
#include "core/text.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

#ifdef MFASP_CGRAPH

#include <cgraph.h>
#include <unistd.h>

namespace mfasp {
namespace {

/// The first character of a message from the child. Each name in a message ends with a zero.
enum Message : char {
  nodes = 'n',
  neighbours = 'e',
  values = 'v',
  graph_end = 'g',
  file_end = '.',
  fault = '!'
};

std::string message_of(Message kind, std::string_view text = {}) {
  return concat(char{kind}, text);
}

/// The child's state, which cgraph's callbacks have no other way to reach.
struct Parse {
  const Child::Send& send;
  std::string_view text;
  std::uint64_t edges_left;
  bool sends_values;
  std::string complaint{};
};
Parse* parse = nullptr;

[[noreturn]] void give_up(const std::string& cause) {
  parse->send(message_of(fault, cause));
  _exit(0);
}

/// By lines, since cgraph drops what it has buffered past the end of a graph.
int read_line(void* /*channel*/, char* buffer, int room) {
  const std::string_view start = parse->text.substr(0, static_cast<std::size_t>(room));
  const std::size_t size = start.copy(buffer, std::min(start.find('\n'), start.size()) + 1);
  parse->text.remove_prefix(size);
  return static_cast<int>(size);
}

/// The two ends, and then the name and the value of each attribute.
void send_values(Agraph_t* graph, Agedge_t* edge) {
  std::string lines = concat(agnameof(agtail(edge)), '\0', agnameof(aghead(edge)), '\0');
  for (Agsym_t* key = nullptr; (key = agnxtattr(graph, AGEDGE, key)) != nullptr;) {
    lines += concat(key->name, '\0', agxget(edge, key), '\0');
  }
  parse->send(message_of(values, lines));
}

void send_graph(Agraph_t* graph) {
  std::string lines;
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    lines += concat(agnameof(node), '\0');
  }
  parse->send(message_of(nodes, lines));

  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    lines = concat(agnameof(node), '\0');
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
      lines += concat(agnameof(aghead(edge)), '\0');
      if (parse->sends_values) send_values(graph, edge);
    }
    parse->send(message_of(neighbours, lines));
  }

  std::string key = "weight";
  const bool directed = agisdirected(graph) != 0;
  const bool weighted = agattr(graph, AGEDGE, key.data(), nullptr) != nullptr;
  parse->send(message_of(graph_end, concat(directed ? 'd' : '-', weighted ? 'w' : '-')));
}

void parse_in_child(std::string_view text, bool sends_values, const Child::Send& send) {
  Parse state{send, text, limits::dot_edges + text.size(), sends_values};
  parse = &state;
  agseterrf([](char* more) {
    parse->complaint += more;
    return 0;
  });

  Agiodisc_t io = AgIoDisc;
  io.afread = read_line;
  Agiddisc_t ids = AgIdDisc;
  ids.map = [](void* own, int kind, char* name, IDTYPE* id, int create) {
    if (kind == AGEDGE && create != 0 && parse->edges_left-- == 0) {
      give_up(concat("its subgraphs imply more than the limit of ", limits::dot_edges, " edges"));
    }
    return AgIdDisc.map(own, kind, name, id, create);
  };
  Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &io;
  discipline.id = &ids;

  for (;;) {
    Agraph_t* const graph = agread(&state, &discipline);
    // A warning, such as that "1a" is two names, means another graph than was meant.
    if (!state.complaint.empty()) give_up(state.complaint);
    if (graph == nullptr) break;
    send_graph(graph);
  }
  send(message_of(file_end));
}

[[noreturn]] void fail_with(const Input& input, std::string_view complaint) {
  const std::size_t at = complaint.find("line ");
  const auto line = at == std::string_view::npos
                        ? std::nullopt
                        : parse_unsigned(Words(complaint.substr(at + 5)).next());
  std::string cause(trim(complaint.substr(0, std::min<std::size_t>(complaint.find('\n'), 200))));
  std::erase_if(cause, is_control);
  input.fail_at(line.value_or(1), "not valid DOT: " + replace_all(cause, "Error: ", ""));
}

}  // namespace

void read_dot(Input& input, const GraphSink& sink) {
  const std::string_view text = input.peek_all();
  // cgraph keeps names that start with % for itself, so a character goes before each.
  Child child([&](const Child::Send& send) {
    parse_in_child(replace_all(text, "%", "\x02%"), input.weights != nullptr, send);
  });

  NameTable names;
  Entries entries;
  bool any = false;
  while (!child.ending()) {
    for (const std::string& message : child.receive(1)) {
      const std::string_view rest = std::string_view(message).substr(1);
      if (message[0] == fault) fail_with(input, rest);
      if (message[0] == file_end) {
        if (!any) input.fail("there is no graph in the file");
        return;
      }
      if (message[0] == graph_end) {
        if (rest[0] == 'd') entries.directed = entries.edges.entries();
        if (rest[1] == 'w') entries.weighted = entries.edges.entries();
        Graph graph = std::exchange(entries, {}).finish(input, names.size(), 1);
        sink({std::move(graph), std::exchange(names, {}).take()});
        any = true;
        continue;
      }
      const std::vector<std::string> listed = split(replace_all(rest, "\x02%", "%"), '\0');
      if (message[0] == values) {
        const Edge edge{names.find(listed[0]), names.find(listed[1])};
        for (std::size_t at = 2; at + 2 < listed.size(); at += 2) {
          input.weights->add_attribute(1, edge, listed[at], listed[at + 1]);
        }
        continue;
      }
      for (std::size_t at = 0; at + 1 < listed.size(); ++at) {
        const Vertex v = names.add(listed[at]);
        if (message[0] == neighbours && at > 0) entries.edges.add(names.find(listed[0]), v);
      }
    }
  }
  input.fail("Graphviz's parser " + *child.ending());
}

}  // namespace mfasp

#else

void mfasp::read_dot(Input& input, const GraphSink& /*sink*/) {
  input.fail("this is DOT, which the static program cannot read", "gv2gml makes GML of it");
}

#endif
