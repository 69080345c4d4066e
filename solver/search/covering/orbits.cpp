#include "solver/search/covering/orbits.hpp"

#include <algorithm>
#include <csetjmp>
#include <cstddef>
#include <iterator>
#include <numeric>
#include <span>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/open_rows.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

// nauty's header is C, and uses that language's name for it.
#define _Thread_local thread_local
#include <nausparse.h>

namespace mfasp {
namespace {

/// What nauty's callback needs, since it takes no argument of ours.
struct Watch {
  Worker* worker;
  std::size_t steps_per_node;
  Index nodes_left;
  std::jmp_buf way_out;
};
thread_local Watch watch;

// nauty's own request to stop would stop every thread, and an exception may not pass through C.
// NOLINTBEGIN(cert-err52-cpp)
void at_each_node(graph* /*graph*/, int* /*labels*/, int* /*cells*/, int /*level*/, int /*count*/,
                  int /*target*/, int /*code*/, int /*words*/, int /*vertices*/) {
  --watch.nodes_left;
  if (watch.nodes_left == 0 || !watch.worker->keep_going(watch.steps_per_node)) {
    std::longjmp(watch.way_out, 1);
  }
}

void run_nauty(sparsegraph& sparse, int* labels, int* cell_goes_on, int* orbit_of) {
  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.defaultptn = FALSE;
  options.usernodeproc = at_each_node;
  statsblk statistics;
  if (setjmp(watch.way_out) == 0) {
    sparsenauty(&sparse, labels, cell_goes_on, orbit_of, &options, &statistics, nullptr);
  }
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
}
// NOLINTEND(cert-err52-cpp)

}  // namespace

std::vector<Index> largest_orbit(const Covering& covering, OpenRows rows,
                                 std::vector<Index> variables, Worker& worker) {
  // A nauty that was built for one thread shares its work space among all.
  if (HAVE_TLS == 0) return {variables.front()};

  // The graph's vertices are the variables by weight, and then the rows.
  const auto weight = [&](Index v) { return covering.weight[v]; };
  std::ranges::stable_sort(variables, {}, weight);
  std::vector<Index> vertex_of(covering.weight.size());
  for (Index at = 0; at < variables.size(); ++at) vertex_of[variables[at]] = at;
  Lists of_rows;
  rows.for_each([&](Index, std::span<const Index> row) {
    for (const Index v : row) of_rows.add(vertex_of[v]);
    of_rows.close();
  });

  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> neighbours;
  const auto add_vertices = [&](const Lists& lists, Index offset) {
    for (Index at = 0; at < lists.size(); ++at) {
      starts.push_back(neighbours.size());
      degrees.push_back(static_cast<int>(lists[at].size()));
      for (const Index other : lists[at]) neighbours.push_back(static_cast<int>(offset + other));
    }
  };
  add_vertices(of_rows.transposed(count_of(variables)), count_of(variables));
  add_vertices(of_rows, 0);

  sparsegraph sparse{};
  sparse.nv = static_cast<int>(starts.size());
  sparse.nde = neighbours.size();
  sparse.v = starts.data();
  sparse.d = degrees.data();
  sparse.e = neighbours.data();

  // One cell for each weight, and one for the rows.
  std::vector<int> labels(starts.size());
  std::iota(labels.begin(), labels.end(), 0);
  std::vector<int> cell_goes_on(labels.size(), 1);
  cell_goes_on[variables.size() - 1] = 0;
  cell_goes_on.back() = 0;
  for (Index at = 1; at < variables.size(); ++at) {
    cell_goes_on[at - 1] = weight(variables[at - 1]) == weight(variables[at]) ? 1 : 0;
  }

  std::vector<int> orbit_of = labels;
  watch.worker = &worker;
  watch.steps_per_node = 4 * neighbours.size();
  watch.nodes_left = tuning::most_nauty_nodes;
  run_nauty(sparse, labels.data(), cell_goes_on.data(), orbit_of.data());
  worker.step(0);

  const std::vector<Index> names(orbit_of.begin(), orbit_of.begin() + std::ssize(variables));
  const Lists orbits = Lists::by_label(names, count_of(names));
  const Index most = std::ranges::max(names, {}, [&](Index name) { return orbits[name].size(); });
  std::vector<Index> largest;
  for (const Index at : orbits[most]) largest.push_back(variables[at]);
  return largest;
}

}  // namespace mfasp
