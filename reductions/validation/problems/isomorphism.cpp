#include "reductions/validation/problems/isomorphism.hpp"

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "mfasp/graph.hpp"

// nauty's header is C, and uses that language's name for it.
#define _Thread_local thread_local
#include <nauty.h>

namespace mfasp {

bool IsomorphismClasses::is_new(Index vertex_count, const std::vector<Edge>& edges,
                                Index coloured) {
  constexpr Index most = 32;
  ensure(vertex_count <= most, "isomorphism is tested on small graphs");

  std::array<graph, most> rows{};
  for (const auto [u, v] : edges) {
    rows[u] |= bit[v];
    rows[v] |= bit[u];
  }

  // The colours, as nauty takes a partition: a 0 ends a cell.
  std::array<int, most> labels{};
  std::array<int, most> cell_goes_on{};
  for (Index v = 0; v < vertex_count; ++v) {
    labels[v] = static_cast<int>(v);
    cell_goes_on[v] = v + 1 == coloured || v + 1 == vertex_count ? 0 : 1;
  }

  DEFAULTOPTIONS_GRAPH(options);
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  statsblk statistics;
  std::array<int, most> orbits{};
  std::array<graph, most> canonical{};
  densenauty(rows.data(), labels.data(), cell_goes_on.data(), orbits.data(), &options, &statistics,
             1, static_cast<int>(vertex_count), canonical.data());

  std::u32string key(1, static_cast<char32_t>(coloured));
  for (Index v = 0; v < vertex_count; ++v) {
    key += static_cast<char32_t>(canonical[v] >> (WORDSIZE - most));
  }
  return seen_.insert(std::move(key)).second;
}

// nauty keeps its work space for each thread.
IsomorphismClasses::~IsomorphismClasses() {
  nauty_freedyn();
  nautil_freedyn();
  naugraph_freedyn();
}

}  // namespace mfasp
