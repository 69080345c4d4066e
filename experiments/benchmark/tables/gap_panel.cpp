#include "experiments/benchmark/tables/gap_panel.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/parallel.hpp"
#include "core/size.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/attacks/exact_cover.hpp"
#include "experiments/benchmark/attacks/greedy.hpp"
#include "experiments/benchmark/attacks/guessing.hpp"
#include "experiments/benchmark/attacks/on_graphs.hpp"
#include "experiments/benchmark/attacks/own_searches.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/spec.hpp"
#include "generators/block_form.hpp"
#include "generators/families/family.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::benchmark {
namespace {

struct Member {
  std::string_view name;
  Members (*on_cover)(const SetSystem&, Index, const Stop&) = nullptr;
  Members (*on_graph)(const Graph&, Index, Index, const Stop&) = nullptr;
  std::optional<attacks::Finish> finish{};
};

constexpr std::string_view exact_cover_name = "Exact cover";
/// The random paths from which its effort is estimated.
constexpr Index exact_cover_probes = 100'000;

/// The first is our local search, and the last is `auto`.
const std::vector<Member> for_covers{
    {"Local search"},
    {"Greedy and swaps", attacks::greedy},
    {exact_cover_name, attacks::exact_cover},
    {.name = "Elimination", .finish = attacks::Finish::elimination},
    {.name = "Exact LP", .finish = attacks::Finish::exact_lp},
    {.name = "Beliefs", .finish = attacks::Finish::beliefs},
    {"auto"}};
const std::vector<Member> for_graphs{{"Local search"},
                                     {"Peeling", nullptr, attacks::peeling},
                                     {"Common neighbours", nullptr, attacks::common_neighbours},
                                     {"Spectral", nullptr, attacks::spectral},
                                     {"auto"}};

Half attack(const Member& member, const Item& item, const Maps& maps, double seconds) {
  const Generated& source = item.source();
  const Index planted = count_of(source.planted);
  if (member.name == "auto") {
    return solve_blocks(BlockForm(maps.construction, 1).graph,
                        {.time_limit = seconds, .threads = 1})
        .cost;
  }
  const Stop stop(seconds);
  const auto* system = std::get_if<SetSystem>(&source.instance);
  const Members cover =
      member.finish                ? attacks::guessing(*member.finish, *system, planted, stop)
      : member.on_cover != nullptr ? member.on_cover(*system, planted, stop)
      : member.on_graph != nullptr
          ? member.on_graph(std::get<Graph>(source.instance), source.k.value(), planted, stop)
          : attacks::local_search(maps, planted, stop);
  ensure(!maps.fault(cover), "an attack returns a cover");
  return maps.cost_of(cover.size());
}

void print_family(const std::vector<Entry>& entries, const std::vector<Member>& panel,
                  double seconds) {
  if (entries.empty() || panel.empty()) return;
  std::vector<std::string> header = names_of(panel);
  header.insert(header.begin(), {"Instance", "Edges"});
  header.emplace_back("Best");
  print_table(concat(entries[0].family, ": cost over the planted cost, with ", fixed(seconds, 0),
                     " s for each member"),
              header);
  for (const Entry& entry : entries) {
    const Item item(entry, default_max_edges);
    const Maps maps = maps_of(item.recipe().value());
    std::vector<double> ratios(panel.size());
    parallel_for(panel.size(), thread_count(0), [&](std::size_t at) {
      ratios[at] = (Fraction(attack(panel[at], item, maps, seconds)) /
                    maps.cost_of(item.source().planted.size()))
                       .approximate();
    });
    std::vector<std::string> cells{item.description(), readable(item.size().edges)};
    ratios.push_back(std::ranges::min(ratios));
    for (const double ratio : ratios) cells.push_back(fixed(ratio, 2));
    print_row(cells);
  }
}

}  // namespace

void gap_panel(std::vector<Entry>& entries, double seconds,
               const std::vector<std::string>& members) {
  std::vector<std::string> known = names_of(for_covers);
  for (const Member& member : for_graphs) known.emplace_back(member.name);
  sort_unique(known);
  for (const std::string& name : members) choose("member", name, known);

  for (const std::string family : {"hidden-cover", "hidden-dense"}) {
    // With another k or reduction, the planted solution says nothing.
    const auto hidden = [&](const Entry& entry) {
      return entry.family == family && !entry.settings.values.contains("k") &&
             !entry.settings.values.contains("reduction");
    };
    std::vector<Entry> own;
    std::ranges::copy_if(entries, std::back_inserter(own), hidden);
    std::erase_if(entries, hidden);
    std::vector<Member> panel = family == "hidden-cover" ? for_covers : for_graphs;
    std::erase_if(panel, [&](const Member& member) {
      return !members.empty() && std::ranges::count(members, member.name) == 0;
    });
    print_family(own, panel, seconds);
  }
}

void effort(const std::string& spec, double seconds) {
  print_table("The estimated cost of finding the partition",
              {"Instance", "Attack", "Guesses", "Sequences", "Processor seconds"});
  for (const Entry& entry : load_spec(spec)) {
    if (entry.family != "hidden-cover") continue;
    const Item item(entry, default_max_edges);
    const Generated& source = item.source();
    const auto& system = std::get<SetSystem>(source.instance);
    for (const Member& member : for_covers) {
      if (!member.finish && member.name != exact_cover_name) continue;
      const Stop stop(seconds);
      const attacks::Effort found =
          member.finish ? attacks::effort_of(*member.finish, system, source.planted, stop)
                        : attacks::effort_of_exact_cover(system, exact_cover_probes, stop);
      const char* const at_least = found.found ? "" : "at least ";
      print_row({item.description(), std::string(member.name), concat(at_least, found.guesses),
                 at_least + readable(fixed(found.sequences, 0)),
                 at_least + readable(fixed(found.seconds, 0))});
    }
  }
}

}  // namespace mfasp::benchmark
