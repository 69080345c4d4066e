#include "experiments/benchmark/tables/matching.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/linux/child.hpp"
#include "core/linux/process.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/benchmark/tables/lemon_matching.hpp"
#include "experiments/benchmark/timing.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp::benchmark {
namespace {

// Each contender times its matching alone, without building its graph, and answers with its size.

Timing by_mfasp(const Graph& graph) {
  const Stopwatch watch;
  const Index size = decompose(graph).matching_number();
  return {watch.seconds(), false, std::to_string(size)};
}

Timing by_lemon(const Graph& graph) {
  std::vector<std::pair<int, int>> edges;
  for (const auto [u, v] : graph.edges()) edges.emplace_back(u, v);
  const auto [seconds, size] = lemon_matching(static_cast<int>(graph.vertex_count()), edges);
  return {seconds, false, std::to_string(size)};
}

Timing by_boost(const Graph& graph) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> copy(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) add_edge(u, v, copy);
  std::vector<std::size_t> mates(graph.vertex_count());
  const Stopwatch watch;
  boost::edmonds_maximum_cardinality_matching(copy, mates.data());
  return {watch.seconds(), false, std::to_string(boost::matching_size(copy, mates.data()))};
}

Timing capped(Timing (*contender)(const Graph&), const Graph& graph) {
  Child child([&](const Child::Send& send) {
    const Timing timing = median([&] { return contender(graph); });
    send(concat(fixed(timing.seconds, 7), ' ', timing.out));
  });
  std::vector<std::string> messages;
  for (const Stop cap(cap_seconds); messages.empty() && !child.ending() && !cap.requested();) {
    messages = child.receive(0.1);
  }
  if (messages.empty() && child.ending()) {
    throw InternalError("a matching " + child.ending().value_or(""));
  }
  if (messages.empty()) return {cap_seconds, true};
  return {std::stod(messages[0]), false, split(messages[0], ' ')[1]};
}

}  // namespace

void matching(const Setting& setting) {
  const std::string file = setting.scratch + "/graph.col";
  std::vector<std::pair<std::string, CommandLine>> cases{
      {"Set Cover 4 x 4, paper, shuffled",
       {"reduce", "setcover", full_sets(setting, 4), "--variant", "paper", "--shuffle", "1"}},
      {"G(10^6, 1.5 x 10^6)", {"generate", "gnm", "n=1000000", "m=1500000"}}};
  for (const Row& row : setting.public_rows("graphs.tsv")) {
    const std::string path = setting.data + '/' + row["path"];
    const std::string name = file_name(path);
    if (name == "karate.graph") {
      cases.push_back({"karate MkEC, k = 30, shuffled",
                       {"reduce", "mkec", path, "-k", "30", "--shuffle", "1"}});
    }
    if (row.number("edges") > Fraction(50'000)) cases.push_back({name, {"convert", path}});
  }
  print_table("Matching and decomposition, in seconds",
              {"Graph", "mfasp", "LEMON", "Boost.Graph", "Faster peer / mfasp"});
  double logarithms = 0;
  for (auto& [name, command] : cases) {
    command.insert(command.end(), {"-o", file});
    setting.mfasp(command);
    const Graph graph = read_graph(file).graph;
    const Timing ours = capped(by_mfasp, graph);
    const Timing lemon = capped(by_lemon, graph);
    const Timing boost = capped(by_boost, graph);
    for (const Timing& peer : {lemon, boost}) compare(peer, peer.out, ours.out, name);
    const double ratio = std::min(lemon.seconds, boost.seconds) / ours.seconds;
    logarithms += std::log(ratio);
    print_row({name, ours.text(), lemon.text(), boost.text(),
               ratio_text(ratio, lemon.capped && boost.capped)});
  }
  const double mean = std::exp(logarithms / static_cast<double>(cases.size()));
  print_row({"geometric mean", "", "", "", ratio_text(mean)});
}

}  // namespace mfasp::benchmark
