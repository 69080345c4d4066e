#include "experiments/benchmark/tables/searches.hpp"

#include <algorithm>
#include <cstddef>
#include <future>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/attacks/own_searches.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/benchmark/timing.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/race.hpp"

namespace mfasp::benchmark {
namespace {

std::string relaxed_optimum(const Setting& setting, const Maps& maps) {
  Milp model = maps.source_model();
  for (Milp::Column& column : model.columns) column.integer = false;
  const Timing run = time_peer(setting, "cbc", std::move(model), cap_seconds);
  return run.capped ? "" : fixed(std::stod(run.out), 1);
}

constexpr double peer_seconds = 20;

Timing time_proof(const Setting& setting, const std::string& graph, const char* threads = "1") {
  Timing solved = time_mfasp(
      setting, {"solve", graph, "--threads", threads, "--time-limit", fixed(cap_seconds, 0)});
  const bool proved = solved.field("cost") == solved.field("lower_bound");
  solved.capped = !proved || solved.field("proof") != "exact";
  return solved;
}

/// The dense search alone on one core, with a cover of the least size known from the start.
Timing time_dense_search(const SetSystem& source, Amount optimum, Instructions instructions) {
  Lists sets;
  for (const auto& set : source.sets) sets.add_list(set);
  const Covering covering(sets.transposed(source.element_count),
                          std::vector<Amount>(sets.size(), 1));
  Incumbent best{Choice(sets.size(), 1), optimum};
  const Stopwatch watch;
  race(best,
       {[&](const Choice& choice) { return covering.value(choice); },
        {dense_search(covering, instructions)}},
       {Stop(cap_seconds)});
  return {watch.seconds(), !best.proved(), std::to_string(best.value)};
}

}  // namespace

void unicost(const Setting& setting) {
  print_table("Set Cover: sets in the cover after 10 s",
              {"Source", "solve", "Weighting", "CBC", "solve / better rival", "Reference",
               "solve's bound", "LP bound"});
  const std::string graph = setting.scratch + "/graph.blocks";
  for (const Row& row : setting.public_rows("unicost.tsv")) {
    const std::string path = setting.data + '/' + row["path"];
    setting.mfasp({"reduce", "setcover", path, "--copies", "1", "--shuffle", "1", "-o", graph});
    const Timing solved =
        time_mfasp(setting, {"solve", graph, "--time-limit", fixed(search_seconds, 0)});
    const Recipe recipe{SetCover{.source = read_set_system(path), .copies = 1}};
    const Maps maps = maps_of(recipe);
    const auto sets = [&](const char* field) {
      return maps.size_bound(parse_fraction(solved.field(field)));
    };
    auto walking = std::async(std::launch::async,
                              [&] { return attacks::local_search(maps, 0, Stop(search_seconds)); });
    const std::size_t by_cbc = attacks::cbc_alone(maps, Stop(search_seconds)).members.size();
    const std::size_t by_walk = walking.get().size();
    print_row({file_name(path), to_string(sets("cost")), std::to_string(by_walk),
               std::to_string(by_cbc),
               fixed((sets("cost") / std::min(by_walk, by_cbc)).approximate(), 3),
               to_string(std::min(row.number("weighting"), row.number("nusc")).value_or(0)),
               to_string(sets("lower_bound")), relaxed_optimum(setting, maps)});
  }
}

void coverage(const Setting& setting) {
  print_table("MkEC: seconds for a round trip with an exact proof on both sides",
              {"Source", "k = 20", "k = 50", "k = 200", "info", "CBC on the source, k = 20"});
  std::map<std::string, std::map<std::string, std::string>> optima;
  for (const Row& row : setting.public_rows("mkec-real.tsv")) {
    optima[setting.data + '/' + row["path"]][row["k"]] = row["optimum"];
  }
  for (const auto& [path, optimum] : optima) {
    std::vector<std::string> cells{file_name(path)};
    for (const char* k : {"20", "50", "200"}) {
      cells.emplace_back();
      if (!optimum.contains(k)) continue;
      const Timing trip = time_mfasp(setting, {"roundtrip", "mkec", path, "-k", k});
      compare(trip, trip.field("source_optimum"), optimum.at(k), path);
      compare(trip, trip.field("size"), optimum.at(k), path);
      const bool exact = trip.field("proof") == "exact" && trip.field("source_proof") == "exact";
      cells.back() = trip.text() + (exact ? "" : ", not exact");
    }
    cells.push_back(time_mfasp(setting, {"info", path}).text());
    const Timing cbc =
        time_peer(setting, "cbc", maps_of(Mkec{read_graph(path), 20}).source_model());
    if (optimum.contains("20")) compare(cbc, cbc.out, optimum.at("20"), path);
    cells.push_back(cbc.text());
    print_row(cells);
  }
}

void pace(const Setting& setting) {
  const std::string graph = setting.scratch + "/graph.col";
  const std::vector<std::string> header{"Source",  "Sets", "Best",        "solve, three shuffles",
                                        "clasp",   "CBC",  "Two threads", "Vector",
                                        "Portable"};
  for (const char* table : {"pace.tsv", "pace-final.tsv"}) {
    print_table(concat(table, ": seconds for a proof"), header);
    for (const Row& row : setting.public_rows(table)) {
      const std::string path = setting.data + '/' + row["path"];
      const SetSystem source = read_set_system(path);
      const Maps maps = maps_of(SetCover{source, SetCoverVariant::sparse});
      std::string best = row["optimum"];
      const auto check = [&](const Timing& run, const std::string& answer) {
        if (best.empty() && !run.capped) best = answer;
        compare(run, answer, best, path);
        return run.text();
      };
      const auto sets = [&](const Timing& run) {
        return to_string(maps.size_bound(parse_fraction(run.field("cost"))));
      };

      std::vector<std::string> times;
      Timing solved;
      for (const char* seed : {"1", "2", "3"}) {
        setting.mfasp(
            {"reduce", "setcover", path, "--variant", "sparse", "--shuffle", seed, "-o", graph});
        solved = time_proof(setting, graph);
        times.push_back(check(solved, sets(solved)));
      }
      std::vector<std::string> cells{file_name(path), row["sets"], sets(solved), join(times, ", ")};

      const auto peer = [&](const char* name) {
        return time_peer(setting, name, maps.source_model(), peer_seconds);
      };
      auto by_clasp = std::async(std::launch::async, peer, "clasp");
      const Timing cbc = peer("cbc");
      for (const Timing& run : {by_clasp.get(), cbc}) cells.push_back(check(run, run.out));

      if (row["kind"] == "dense") {
        const Timing both = time_proof(setting, graph, "2");
        cells.push_back(check(both, sets(both)));
        for (const Instructions kind : {Instructions::fastest, Instructions::portable}) {
          const Timing alone = time_dense_search(source, std::stoll(sets(solved)), kind);
          cells.push_back(check(alone, alone.out));
        }
      }
      cells.resize(header.size());
      print_row(cells);
    }
  }
}

}  // namespace mfasp::benchmark
