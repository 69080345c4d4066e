#include "experiments/benchmark/tables/scale.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/linux/process.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/benchmark/timing.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/graph.hpp"

namespace mfasp::benchmark {
namespace {

/// Writes a graph to the path that it is given.
using Maker = std::function<void(const std::string&)>;

Maker by_command(const Setting& setting, const CommandLine& command) {
  return [&setting, command](const std::string& path) {
    CommandLine whole = command;
    whole.insert(whole.end(), {"-o", path});
    setting.mfasp(whole);
  };
}

/// With an odd side it is one component, in which no set is cheaper to expose than a single vertex.
Maker torus(Vertex side) {
  return [side](const std::string& path) {
    const Vertex n = side * side;
    Output output(path);
    output.write(concat("p edge ", n, ' ', 2 * n, '\n'));
    for (Vertex v = 0; v < n; ++v) {
      for (const Vertex w : {v - v % side + (v + 1) % side, (v + side) % n}) {
        output.write(concat("e ", v + 1, ' ', w + 1, '\n'));
      }
    }
    output.commit();
  };
}

/// Prints how each stage grows from one size to the next, scaled to ten times the edges.
void growth_rows(const Setting& setting, const std::string& name,
                 const std::vector<Maker>& makers) {
  const std::string graph = setting.scratch + "/graph.col";
  std::vector<double> before;
  for (const Maker& make : makers) {
    make(graph);
    const Timing run = time_mfasp(setting, {"solve", graph, "--algorithm", "heuristic", "--stats"});
    std::vector<double> now;
    for (const char* field : {"edges", "seconds.reading", "seconds.matching"}) {
      now.push_back(std::stod(run.field(field)));
    }
    now.push_back(run.field("cost") == "0" ? 0 : std::stod(run.field("seconds.kernel")));
    now.insert(now.end(), {now[1] + now[2] + now[3], run.megabytes});
    std::vector<std::string> cells{name, with_commas(run.field("edges"))};
    for (std::size_t at = 1; at < now.size(); ++at) {
      cells.push_back(
          fixed(now[at], at == 5 ? 0 : 3) +
          (before.empty() || before[at] == 0
               ? ""
               : " (" + fixed(10 * now[at] / before[at] * before[0] / now[0], 1) + "x)"));
    }
    print_row(cells);
    before = now;
  }
}

/// Every step of a round trip but the search, which a time limit of 0 leaves out.
Timing time_without_search(const Setting& setting, CommandLine source) {
  source.insert(source.begin(), "roundtrip");
  source.insert(source.end(), {"--form", "blocks", "--time-limit", "0"});
  return time_mfasp(setting, source);
}

}  // namespace

void files(const Setting& setting) {
  const std::string graph = setting.scratch + "/graph.col";
  const CommandLine reduce{"reduce", "setcover", full_sets(setting, 5), "--variant", "paper",
                           "-o",     graph};
  CommandLine shuffle = reduce;
  shuffle.insert(shuffle.end(), {"--shuffle", "1"});
  const Timing shuffled = time_mfasp(setting, shuffle);
  const Timing written = time_mfasp(setting, reduce);
  const Timing copied = time_command({"cp", "--reflink=never", graph, graph + ".copy"});
  const Timing info = time_mfasp(setting, {"info", graph});
  const Timing counted_words = time_command({"env", "LC_ALL=C", "wc", "-w", graph});
  compare(info, info.field("edges"), written.field("edges"), "the edges read");
  compare(info, split(counted_words.out, ' ')[0],
          std::to_string(3 * std::stoul(info.field("edges")) + 4), "the words counted");
  const double per_edge = 1e6 * info.megabytes / std::stod(info.field("edges"));

  print_table("The paper's graph of 5 sets over 5 elements, " + with_commas(info.field("edges")) +
                  " edges, in seconds",
              {"Work", "mfasp", "Peer", "Ratio", "Peak memory"});
  print_row({"reduce, beside cp", written.text(), copied.text(),
             ratio_text(written.seconds / copied.seconds), fixed(written.megabytes, 0) + " MB"});
  print_row({"reduce --shuffle", shuffled.text(), "", "", fixed(shuffled.megabytes, 0) + " MB"});
  print_row({"info, beside wc -w", info.text(), counted_words.text(),
             ratio_text(info.seconds / counted_words.seconds),
             fixed(per_edge, 1) + " bytes an edge"});
}

void growth(const Setting& setting) {
  print_table("Growth, in seconds; in brackets the factor for ten times the edges",
              {"Graph", "Edges", "Reading", "Matching", "Kernel", "All three", "Peak MB"});
  std::vector<Maker> paper;
  for (const Index size : {4U, 5U, 6U}) {
    paper.push_back(by_command(setting, {"reduce", "setcover", full_sets(setting, size),
                                         "--variant", "paper", "--shuffle", "1"}));
  }
  growth_rows(setting, "paper graph, shuffled", paper);

  const auto generated = [&](CommandLine family) {
    family.insert(family.begin(), "generate");
    return by_command(setting, family);
  };
  growth_rows(setting, "G(n, n), stable",
              {generated({"gnm", "n=1000000", "m=1000000"}),
               generated({"gnm", "n=10000000", "m=10000000"})});
  growth_rows(setting, "chains of triangles",
              {generated({"tight-tutte-ones", "k=4", "r=40000"}),
               generated({"tight-tutte-ones", "k=4", "r=400000"})});
  growth_rows(setting, "clustered network",
              {generated({"clustered", "n=100000", "d=3", "p=0.8"}),
               generated({"clustered", "n=1000000", "d=3", "p=0.8"})});
  growth_rows(setting, "odd torus", {torus(317), torus(1001)});

  print_table("Long graphs", {"Graph", "Cost", "Seconds", "Peak MB"});
  for (const bool cycle : {false, true}) {
    constexpr Vertex n = 10'000'001;
    Output output(setting.scratch + "/graph.col");
    output.write(concat("p edge ", n, ' ', cycle ? n : n - 1, '\n'));
    for (Vertex v = 1; v < (cycle ? n + 1 : n); ++v) {
      output.write(concat("e ", v, ' ', v % n + 1, '\n'));
    }
    output.commit();
    const Timing run = time_mfasp(setting, {"solve", output.path()});
    compare(run, run.field("cost"), cycle ? "1" : "0", "a long graph");
    print_row({cycle ? "cycle of 10,000,001" : "path of 10,000,001", run.field("cost"), run.text(),
               fixed(run.megabytes, 0)});
  }
}

void blocks(const Setting& setting) {
  print_table("Round trips in block form, search aside, in seconds",
              {"Source", "Edges", "roundtrip", "Reading the source", "Ratio", "Peak MB"});
  const auto one = [&](const std::string& name, const CommandLine& source) {
    const Timing trip = time_without_search(setting, source);
    const Timing read = time_mfasp(
        setting, source[0] == "mkec"
                     ? CommandLine{"info", source[1]}
                     : CommandLine{"convert", source[1], "-o", setting.scratch + "/sets.hgr"});
    print_row({name, readable(trip.field("edges")), trip.text(), read.text(),
               ratio_text(trip.seconds / read.seconds), fixed(trip.megabytes, 0)});
  };
  if (!setting.public_rows("graphs.tsv").empty()) {
    one("email-Enron, k = 20",
        {"mkec", setting.data + "/graphs/snap/email-Enron.txt.gz", "-k", "20"});
    one("rail516, paper",
        {"setcover", setting.data + "/setcover/rail/rail516.txt", "--variant", "paper"});
  }
  const std::string source = setting.scratch + "/source";
  for (const int n : {10'000, 100'000}) {
    setting.mfasp({"generate", "preferential", concat("n=", n), "d=5", "-o", source + ".col"});
    one(concat("preferential n=", n, " d=5, k = 20"), {"mkec", source + ".col", "-k", "20"});
  }
  for (const int n : {5'000, 50'000}) {
    setting.mfasp({"generate", "uniform", concat("elements=", n), concat("sets=", n), "frequency=4",
                   "-o", source + ".hgr"});
    one(concat("uniform, ", n, " sets and elements, paper"),
        {"setcover", source + ".hgr", "--variant", "paper"});
  }
}

}  // namespace mfasp::benchmark
