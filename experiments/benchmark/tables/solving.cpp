#include "experiments/benchmark/tables/solving.hpp"

#include <algorithm>
#include <future>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/benchmark/timing.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/files.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/kinds/structural.hpp"
#include "models/model.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp::benchmark {
namespace {

Timing time_proof(const Setting& setting, const std::string& graph, const std::string& optimum) {
  Timing solved = time_mfasp(setting, {"solve", graph});
  compare(solved, solved.field("cost"), optimum, graph);
  compare(solved, solved.field("lower_bound"), optimum, graph);
  return solved;
}

void reduction_row(const Setting& setting, const std::string& name, const Recipe& recipe,
                   CommandLine reduce, const std::string& optimum) {
  const std::string graph = setting.scratch + "/graph.col";
  reduce.insert(reduce.end(), {"--shuffle", "1", "-o", graph});
  setting.mfasp(reduce);
  const Timing cbc = time_peer(setting, "cbc", maps_of(recipe).source_model());
  compare(cbc, cbc.out, optimum, name);
  const Timing info = time_mfasp(setting, {"info", graph});
  const Timing solved =
      time_proof(setting, graph, to_string(maps_of(recipe).cost_of(std::stoul(optimum))));
  const double floor = info.seconds + cbc.seconds;
  print_row({name, with_commas(info.field("edges")), solved.text(), info.text(), cbc.text(),
             (cbc.capped ? "under " : "") + ratio_text(solved.seconds / floor)});
}

}  // namespace

void reductions(const Setting& setting) {
  print_table("Shuffled reductions, in seconds",
              {"Source", "Edges", "solve", "info", "CBC on the source", "solve / (info + CBC)"});
  std::vector<Row> mkec = setting.public_rows("mkec.tsv");
  if (!mkec.empty()) {
    mkec.push_back({{{"path", "graphs/gml/football.gml"}, {"k", "12"}, {"optimum", "6"}}});
  }
  for (const Row& row : mkec) {
    const std::string path = setting.data + '/' + row["path"];
    const Mkec problem{read_graph(path), std::stoul(row["k"])};
    reduction_row(setting, file_name(path) + ", k = " + row["k"], {problem},
                  {"reduce", "mkec", path, "-k", row["k"]}, row["optimum"]);
  }
  const std::vector<std::string> chosen{"data.15", "data.27", "data.45", "scpe1.txt",
                                        "bremen_subgraph_100.hgr"};
  for (const Row& row : setting.public_rows("setcover.tsv")) {
    const std::string path = setting.data + '/' + row["path"];
    if (std::ranges::count(chosen, file_name(path)) == 0) continue;
    const SetSystem system = read_set_system(path);
    for (const Index copies : {1U, 10U}) {
      reduction_row(setting, file_name(path) + ", " + counted(copies, "copy", "copies"),
                    {SetCover{.source = system, .copies = copies}},
                    {"reduce", "setcover", path, "--copies", std::to_string(copies)},
                    row["unicost_value"]);
    }
  }
}

void networks(const Setting& setting) {
  print_table("Real networks, in seconds",
              {"Graph", "solve", "info", "export", "HiGHS", "SCIP", "CBC", "Fastest peer / solve"});
  for (const Row& row : setting.public_rows("graphs.tsv")) {
    const std::string path = setting.data + '/' + row["path"];
    const Timing solved = time_proof(setting, path, row["optimum"]);
    const Timing info = time_mfasp(setting, {"info", path});
    const Timing exported = time_mfasp(
        setting, {"export", path, "--model", "structural", "-o", setting.scratch + "/model.lp"});
    const Model model = structural_model(read_graph(path));
    const auto start = [&](const char* name) {
      return std::async(std::launch::async,
                        [&, name] { return time_peer(setting, name, model, cap_seconds); });
    };
    // Two at a time, as there are cores.
    auto by_cbc = start("cbc");
    const std::vector<Timing> peers{start("highs").get(), start("scip").get(), by_cbc.get()};
    std::vector<std::string> cells{file_name(path), solved.text(), info.text(), exported.text()};
    for (const Timing& peer : peers) {
      compare(peer, peer.out, row["optimum"], path);
      cells.push_back(peer.text());
    }
    const Timing fastest = std::ranges::min(peers, {}, &Timing::seconds);
    cells.push_back(ratio_text(fastest.seconds / solved.seconds, fastest.capped));
    print_row(cells);
  }
}

void regular(const Setting& setting) {
  const std::string graph = setting.scratch + "/graph.col";
  setting.mfasp({"generate", "regular", "n=100001", "d=4", "-o", graph});
  const Timing exact = time_mfasp(setting, {"solve", graph, "--algorithm", "factor-critical"});
  const Timing solved = time_proof(setting, graph, exact.field("cost"));
  const Timing info = time_mfasp(setting, {"info", graph});
  print_table("One large factor-critical component, in seconds",
              {"Graph", "solve", "info", "solve / info"});
  print_row({"4-regular, 100,001 vertices", solved.text(), info.text(),
             ratio_text(solved.seconds / info.seconds)});
}

void census(const Setting& setting) {
  print_table(
      "All connected graphs, in seconds",
      {"Vertices", "[cost, graphs]", "geng piped to solve", "geng alone", "Ratio", "Peak MB"});
  for (const char* n : {"5", "6", "7", "8", "9", "10"}) {
    const Timing piped = time_command(
        {"sh", "-c", R"(nauty-geng -qc "$1" | "$0" solve - --summary --json)", setting.program, n});
    const Timing alone = time_command({"nauty-geng", "-qc", n, "/dev/null"});
    const double ratio = piped.seconds / alone.seconds;
    compare(piped, piped.field("unproved"), "0", "the census");
    print_row({n, piped.field("histogram"), piped.text(), alone.text(), ratio_text(ratio),
               fixed(piped.megabytes, 0)});
  }
}

}  // namespace mfasp::benchmark
