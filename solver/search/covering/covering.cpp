#include "solver/search/covering/covering.hpp"

#include "core/version.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

bool is_dense(const Covering& covering) {
  const std::size_t cells = covering.rows.size() * covering.weight.size();
  const Index side = std::max(covering.rows.size(), count_of(covering.weight));
  const bool fits = side <= tuning::most_dense_side && cells <= tuning::most_dense_cells;
  const bool pairs = covering.rows.total() == 2 * std::size_t{covering.rows.size()};
  return fits && !pairs &&
         static_cast<double>(covering.rows.total()) >=
             tuning::least_density * static_cast<double>(cells);
}

}  // namespace

Covering::Covering(Lists all_rows, std::vector<Amount> weights, Amount constant)
    : base(constant),
      weight(std::move(weights)),
      rows(std::move(all_rows)),
      columns(rows.transposed(count_of(weight))) {
  ensure(std::ranges::all_of(weight, [](Amount one) { return one > 0; }), "weights are positive");
  for (Index row = 0; row < rows.size(); ++row) {
    const bool ascends =
        std::ranges::adjacent_find(rows[row], std::greater_equal<>()) == rows[row].end();
    ensure(ascends && !rows[row].empty(), "a row has variables, in ascending order");
  }
  for (const Amount one : weight) unit = std::gcd(unit, one);
  for (Amount& one : weight) one /= unit;
}

Amount Covering::value(const Choice& choice) const {
  for (Index row = 0; row < rows.size(); ++row) {
    if (std::ranges::none_of(rows[row], [&](Index v) { return choice[v] != 0; }))
      return unreachable;
  }
  Amount total = 0;
  for (const Index v : members_of(choice)) total += weight[v];
  return value_of(total);
}

Incumbent first_cover(const Covering& covering, const Choice& start) {
  const Choice found =
      weighting_walker(covering, start, 1)(unreachable, 10 * covering.rows.total()).value();
  return {found, covering.value(found), covering.base};
}

Milp covering_model(const Covering& covering) {
  Milp milp;
  milp.constant = covering.base;
  milp.step = std::max<Amount>(covering.unit, 1);
  for (const Amount weight : covering.weight) milp.binary('s', covering.unit * weight);
  for (Index row = 0; row < covering.rows.size(); ++row) {
    std::vector<Milp::Term> terms;
    for (const Index v : covering.rows[row]) terms.push_back({v, 1});
    milp.require(std::move(terms), Milp::Sense::at_least, 1);
  }
  return milp;
}

Racers covering_racers(Covering covering, Goal goal) {
  const auto own = std::make_shared<const Covering>(std::move(covering));
  Racers racers{.evaluate = [=](const Choice& choice) { return own->value(choice); },
                .searches = {[=](Lane& lane) { return search_by_prices(*own, goal, lane); }},
                .walker = [=](const Choice& start,
                              std::uint64_t seed) { return weighting_walker(*own, start, seed); }};
  if (goal == Goal::bound) return racers;

  const std::size_t entries = own->rows.total();
  const bool short_rows = entries <= tuning::longest_mean_row * own->rows.size();
  if (has_cadical() && short_rows && entries <= tuning::most_core_entries)
    racers.searches.emplace_back([=](Lane& lane) { return search_by_cores(*own, lane); });
  if (entries == 2 * std::size_t{own->rows.size()})
    racers.searches.emplace_back([=](Lane& lane) { return search_by_cliques(*own, lane); });
  if (entries <= tuning::most_symmetric_entries)
    racers.searches.emplace_back([=](Lane& lane) { return search_by_orbits(*own, lane); });
  if (is_dense(*own))
    racers.divided = [own, search = dense_search(*own)](Lane& lane) { return search(lane); };
  racers.step = own->unit;
  racers.model = [=] { return covering_model(*own); };
  racers.cbc_after =
      tuning::cbc_after_covering + tuning::cbc_after_each_entry * static_cast<double>(entries);
  return racers;
}

}  // namespace mfasp
