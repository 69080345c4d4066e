#include "experiments/benchmark/tables/hardness_panel.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "core/ensure.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/linux/run_program.hpp"
#include "core/parallel.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/attacks/own_searches.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/benchmark/tables/gap_panel.hpp"
#include "experiments/benchmark/timing.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/spec.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/race.hpp"

namespace mfasp::benchmark {
namespace {

/// On the cost of a stabilizer.
struct Bounds {
  Half lower{};
  Half upper{unreachable};

  [[nodiscard]] bool meet() const { return lower >= upper; }
};

/// Nothing, if the member has no way to attack the instance.
using Outcome = std::optional<Bounds>;

std::optional<Formula> formula_in(const Item& item) {
  const auto* system = std::get_if<SetSystem>(&item.source().instance);
  return system == nullptr ? std::nullopt : formula_of(*system);
}

/// `attack` takes the maps.
template <typename Attack>
Outcome on_source(const Item& item, const Attack& attack) {
  const std::optional<Recipe>& recipe = item.recipe();
  if (!recipe) return std::nullopt;
  const Maps maps = maps_of(*recipe);
  const SourceOptimum found = attack(maps);
  return Bounds{found.lower_bound == 0 ? Half{} : maps.cost_of(found.lower_bound),
                maps.cost_of(found.members.size())};
}

Outcome by_local_search(const Item& item, const Stop& stop) {
  const auto known = static_cast<Index>(item.source().optimum.value_or(0).numerator());
  return on_source(item, [&](const Maps& one) {
    return SourceOptimum{attacks::local_search(one, known, stop)};
  });
}

Outcome by_cbc(const Item& item, const Stop& stop) {
  return on_source(item, [&](const Maps& one) { return attacks::cbc_alone(one, stop); });
}

Outcome by_source_solver(const Item& item, const Stop& stop) {
  return on_source(item, [&](const Maps& one) { return one.solve_source({stop, one_core}); });
}

Outcome by_cadical(const Item& item, const Stop& stop) {
  const std::optional<Formula> formula = formula_in(item);
  const std::optional<Recipe>& recipe = item.recipe();
  if (!formula || !recipe) return std::nullopt;
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  const Finished run = run_program({"cadical", "-q"}, cnf_text(*formula), stop);
  if (!run.stopped && run.status != satisfiable && run.status != unsatisfiable) {
    throw InputError(concat("cadical exited with status ", run.status, ": ", run.error));
  }
  const Maps maps = maps_of(*recipe);
  const Half least = maps.cost_of(formula->variables + (run.status == unsatisfiable ? 1 : 0));
  return Bounds{least, run.status == satisfiable ? least : Bounds().upper};
}

Outcome by_auto(const Item& item, const Stop& stop) {
  const auto bounds = [](const auto& result) { return Bounds{result.lower_bound, result.cost}; };
  const SolveOptions options{.time_limit = stop.seconds_left(), .threads = 1};
  return item.form() == Form::blocks ? bounds(solve_blocks(item.blocks(), options))
                                     : bounds(solve(collect(item.stream()), options));
}

struct Member {
  std::string_view name;
  Outcome (*attack)(const Item&, const Stop&);
};

constexpr std::array<Member, 5> panel{{{"Local search", by_local_search},
                                       {"CaDiCaL", by_cadical},
                                       {"auto", by_auto},
                                       {"Source solver", by_source_solver},
                                       {"CBC", by_cbc}}};

std::string range_text(const Bounds& bounds) {
  if (bounds.upper == Bounds().upper) return "open";
  if (bounds.lower == Half{}) return "finds " + to_string(bounds.upper);
  return to_string(bounds.lower) + " to " + to_string(bounds.upper);
}

std::string verdict(const Bounds& all, std::optional<Half> optimum) {
  if (all.meet()) return "settled";
  if (!optimum) return "hard";
  if (all.upper == optimum) return "hard to prove";
  return all.lower == optimum ? "hard to find" : "hard to find and prove";
}

/// The members pool their bounds, and those after the one that closes the gap are not asked.
std::vector<std::string> row_of(const Entry& entry, double seconds) {
  const Item item(entry, default_max_edges);
  const std::optional<Half> optimum = item.known_cost();
  std::vector<std::string> cells{entry.family + ' ' + item.description(),
                                 readable(item.size().edges), optimum ? to_string(*optimum) : ""};
  Bounds all;
  for (const Member& member : panel) {
    const Stopwatch watch;
    const Outcome own = all.meet() ? std::nullopt : member.attack(item, Stop(seconds));
    const std::string time = Timing{watch.seconds()}.text() + " s";
    cells.emplace_back();
    if (!own) continue;
    all = {std::max(all.lower, own->lower), std::min(all.upper, own->upper)};
    ensure(all.lower <= optimum.value_or(all.lower) && optimum.value_or(all.lower) <= all.upper,
           "the panel's bounds agree with each other and with the known optimum");
    const bool ended_early = watch.seconds() < seconds;
    cells.back() = !ended_early           ? range_text(*own)
                   : own->lower == Half{} ? "finds it, " + time
                                          : time;
  }
  cells.push_back(verdict(all, optimum));
  return cells;
}

}  // namespace

void hardness(const std::string& spec, double seconds, const std::vector<std::string>& members) {
  std::vector<Entry> entries = load_spec(spec);
  gap_panel(entries, seconds, members);
  if (entries.empty()) return;
  std::vector<std::string> header{"Instance", "Edges", "Optimum"};
  for (const Member& member : panel) header.emplace_back(member.name);
  header.emplace_back("Verdict");
  print_table(concat("Hardness, with ", fixed(seconds, 0), " s for each member"), header);
  std::vector<std::vector<std::string>> rows(entries.size());
  std::size_t printed = 0;
  std::mutex printing;
  parallel_for(entries.size(), thread_count(0), [&](std::size_t at) {
    std::vector<std::string> row = row_of(entries[at], seconds);
    const std::scoped_lock lock(printing);
    rows[at] = std::move(row);
    while (printed < rows.size() && !rows[printed].empty()) print_row(rows[printed++]);
  });
}

}  // namespace mfasp::benchmark
