#include <filesystem>

#include "experiments/benchmark/benchmark.hpp"
#include "experiments/corpus/corpus.hpp"
#include "generators/set_cover.hpp"
#include "io/stored/milp_file.hpp"
#include "mfasp/files.hpp"
#include "reductions/source_solvers.hpp"

namespace mfasp::benchmark {
namespace {

std::string file_name(const std::string& path) { return std::filesystem::path(path).filename(); }

Timing time_proof(const Setting& setting, const std::string& graph, const std::string& optimum) {
  Timing solved = time_mfasp(setting, {"solve", graph});
  compare(solved, solved.field("cost"), optimum, graph);
  compare(solved, solved.field("lower_bound"), optimum, graph);
  return solved;
}

Timing time_plain_model(const Setting& setting, const std::string& graph,
                        const std::string& optimum) {
  const std::string model = setting.scratch + "/plain.lp";
  setting.mfasp({"export", graph, "--model", "plain", "-o", model});
  Timing timing = time_cbc(model);
  if (!optimum.empty()) compare(timing, timing.out, optimum, graph);
  return timing;
}

void reduction_row(const Setting& setting, const std::string& name, const Recipe& recipe,
                   CommandLine reduce, Milp textbook, const std::string& optimum) {
  const std::string graph = setting.scratch + "/graph.col";
  reduce.insert(reduce.end(), {"--shuffle", "1", "-o", graph});
  setting.mfasp(reduce);
  Output model(setting.scratch + "/source.lp");
  write_lp(model, std::move(textbook), 1);
  model.commit();
  const Timing cbc = time_cbc(model.path());
  compare(cbc, cbc.out, optimum, name);
  const Timing info = time_mfasp(setting, {"info", graph});
  const Timing solved =
      time_proof(setting, graph, to_string(maps_of(recipe).cost_of(std::stoul(optimum))));
  const double floor = info.seconds + cbc.seconds;
  print_row({name, with_commas(info.field("edges")), solved.text(), info.text(), cbc.text(),
             (cbc.capped ? "under " : "") + ratio_text(solved.seconds / floor),
             verdict(solved.seconds <= 2 * floor + 0.2)});
}

}  // namespace

void reductions(const Setting& setting) {
  print_table("Shuffled reductions, in seconds",
              {"Source", "Edges", "solve", "info", "CBC on the source", "solve / (info + CBC)",
               "2x + 0.2 s"});
  std::vector<Row> mkec = setting.public_rows("mkec.tsv");
  if (!mkec.empty())
    mkec.push_back({{{"path", "graphs/gml/football.gml"}, {"k", "12"}, {"optimum", "6"}}});
  for (const Row& row : mkec) {
    const std::string path = setting.data + '/' + row["path"];
    const Mkec problem{read_graph(path), std::stoul(row["k"])};
    reduction_row(setting, file_name(path) + ", k = " + row["k"], {problem},
                  {"reduce", "mkec", path, "-k", row["k"]},
                  mkec_model(problem.source.graph, static_cast<Index>(problem.k)), row["optimum"]);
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
                    set_cover_model(sets_of_elements(system), count_of(system.sets)),
                    row["unicost_value"]);
    }
  }
}

void networks(const Setting& setting) {
  print_table("Real networks, in seconds", {"Graph", "solve", "info", "solve / info", "20x + 0.2 s",
                                            "CBC, plain model", "CBC / solve", "100x past 5 s"});
  for (const Row& row : setting.public_rows("graphs.tsv")) {
    const std::string path = setting.data + '/' + row["path"];
    const Timing solved = time_proof(setting, path, row["optimum"]);
    const Timing info = time_mfasp(setting, {"info", path});
    const Timing cbc = time_plain_model(setting, path, row["optimum"]);
    print_row({file_name(path), solved.text(), info.text(),
               ratio_text(solved.seconds / info.seconds),
               verdict(solved.seconds <= 20 * info.seconds + 0.2), cbc.text(),
               ratio_text(cbc.seconds / solved.seconds, cbc.capped),
               cbc.seconds > 5 ? verdict(cbc.seconds >= 100 * solved.seconds) : ""});
  }
}

void regular(const Setting& setting) {
  const std::string graph = setting.scratch + "/graph.col";
  setting.mfasp({"generate", "regular", "n=100001", "d=4", "-o", graph});
  const Timing exact = time_mfasp(setting, {"solve", graph, "--algorithm", "factor-critical"});
  const Timing solved = time_proof(setting, graph, exact.field("cost"));
  const Timing info = time_mfasp(setting, {"info", graph});
  print_table("One large factor-critical component, in seconds",
              {"Graph", "solve", "info", "solve / info", "50x"});
  print_row({"4-regular, 100,001 vertices", solved.text(), info.text(),
             ratio_text(solved.seconds / info.seconds),
             verdict(solved.seconds <= 50 * info.seconds)});
}

void census(const Setting& setting) {
  print_table("All connected graphs, in seconds",
              {"Vertices", "[cost, graphs]", "geng piped to solve", "geng alone", "Ratio",
               "Peak MB", "20x at 10"});
  for (const char* n : {"5", "6", "7", "8", "9", "10"}) {
    const Timing piped = time_command(
        {"sh", "-c", R"(nauty-geng -qc "$1" | "$0" solve - --summary --json)", setting.program, n});
    const Timing alone = time_command({"nauty-geng", "-qc", n, "/dev/null"});
    const double ratio = piped.seconds / alone.seconds;
    compare(piped, piped.field("unproved"), "0", "the census");
    print_row({n, piped.field("histogram"), piped.text(), alone.text(), ratio_text(ratio),
               std::to_string(piped.peak_bytes / 1'000'000),
               n == std::string("10") ? verdict(ratio <= 20) : ""});
  }
}

void hardness(const Setting& setting, const std::string& spec) {
  const std::string corpus = setting.scratch + "/corpus";
  setting.mfasp({"corpus", "build", spec, "-o", corpus});
  print_table("Hardness, in seconds", {"Family", "Parameters", "Seed", "Edges", "Optimum", "auto",
                                       "Its bounds", "CBC, plain model"});
  for (const Row& row : read_manifest(corpus)) {
    const std::string graph = corpus + '/' + row["file"];
    Timing solved = time_mfasp(setting, {"solve", graph, "--time-limit", fixed(cap_seconds, 0)});
    solved.capped = solved.field("optimal") != "true";
    if (!row["optimum"].empty()) compare(solved, solved.field("cost"), row["optimum"], graph);
    print_row({row["family"], row["parameters"], row["seed"], with_commas(row["edges"]),
               row["optimum"], solved.text(),
               solved.capped ? solved.field("lower_bound") + " to " + solved.field("cost") : "",
               time_plain_model(setting, graph, row["optimum"]).text()});
  }
}

}  // namespace mfasp::benchmark
