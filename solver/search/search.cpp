#include "solver/search/search.hpp"

#include "solver/models.hpp"
#include "solver/search/linear/relaxation.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// From this size on, setting up the weighting search pays.
constexpr std::size_t least_weighting_size = 2000;

Search one_after_the_other(const Search& first, const Search& second) {
  return [=](Lane& lane) {
    const Ending ending = first(lane);
    lane.step(0);
    return ending == Ending::gave_up ? second(lane) : ending;
  };
}

/// Nothing unless there are no rewards and all pieces are rows.
std::optional<Covering> as_covering(const Kernel& kernel) {
  if (kernel.pieces.empty() || !kernel.rewards.empty()) return std::nullopt;
  Lists rows;
  Amount constant = kernel.constant;
  for (const Piece& piece : kernel.pieces) {
    const Need row = row_of(piece);
    if (row.empty()) return std::nullopt;
    rows.add_list(row);
    constant += piece.count * piece.options.front().cost;
  }
  std::vector<Amount> weights;
  for (const Variable& variable : kernel.variables) weights.push_back(variable.weight);
  return Covering(std::move(rows), std::move(weights), constant);
}

}  // namespace

std::optional<Counting> as_counting(const Kernel& kernel) {
  if (!kernel.rewards.empty() || kernel.variables.empty()) return std::nullopt;
  Counting counting;
  counting.variable_count = count_of(kernel.variables);
  for (const Variable& variable : kernel.variables)
    counting.unit = std::gcd(counting.unit, variable.weight);
  std::vector<Index> first_node;
  for (VariableId v; v < counting.variable_count; ++v) {
    const Amount units = kernel.variables[v].weight / counting.unit;
    if (units > 2) return std::nullopt;
    first_node.push_back(count_of(counting.variable_of));
    counting.variable_of.insert(counting.variable_of.end(), static_cast<Index>(units), v);
  }
  counting.alone.assign(counting.variable_of.size(), 0);
  counting.arcs.resize(counting.variable_of.size());
  std::optional<Amount> common_cost;
  for (const Piece& piece : kernel.pieces) {
    if (piece.options.empty()) continue;
    const auto& [cost, need] = piece.options.front();
    const Amount units = kernel.weight_of(need) / counting.unit;
    if (piece.options.size() > 1 || cost != common_cost.value_or(cost) || units > 2)
      return std::nullopt;
    common_cost = cost;
    if (units == 0) counting.wanted -= piece.count;
    if (units == 1) counting.alone[first_node[need[0]]] += piece.count;
    if (units < 2) continue;
    const Index a = first_node[need[0]];
    const Index b = need.size() == 2 ? first_node[need[1]] : a + 1;
    counting.arcs[a].push_back({b, piece.count});
    counting.arcs[b].push_back({a, piece.count});
  }
  Seating seating(kernel);
  counting.base = kernel.constant + seating.lowest_standing_cost();
  counting.wanted += seating.standing_count();
  if (counting.wanted <= 0) return std::nullopt;
  counting.number_by_peeling();
  return counting;
}

Incumbent first_solution(const Kernel& kernel, const Choice& start, const Stop& stop) {
  const auto covering = kernel.size() < least_weighting_size ? std::nullopt : as_covering(kernel);
  return covering ? first_cover(*covering, start) : ruin_and_repair_briefly(kernel, start, stop);
}

Racers general_racers(const Kernel& kernel, Goal goal) {
  Racers racers{
      .evaluate = [seating = std::make_shared<Seating>(kernel)](
                      const Choice& choice) { return seating->value(choice); },
      .searches = {[&kernel, goal](Lane& lane) { return search_any_kernel(kernel, goal, lane); }},
      .walker = [&kernel](
                    const Choice& start,
                    std::uint64_t seed) { return ruin_and_repair_walker(kernel, start, seed); }};
  if (goal == Goal::proof) racers.model = [&kernel] { return model_of(kernel); };
  if (kernel.variables.empty() || kernel.size() > tuning::most_relaxed_size) return racers;

  const Search relaxed = [&kernel](Lane& lane) {
    return search_by_relaxation(model_of(kernel), lane);
  };
  if (goal == Goal::proof) {
    racers.searches.push_back(relaxed);
  } else {
    racers.searches = {one_after_the_other(racers.searches[0], relaxed)};
  }
  return racers;
}

Racers racers_for(const Kernel& kernel, Goal goal) {
  if (auto covering = as_covering(kernel)) return covering_racers(std::move(*covering), goal);
  Racers general = general_racers(kernel, goal);
  std::optional<Counting> counting = as_counting(kernel);
  // If even this set fails, the seats matter too much for the relaxation to guide a search.
  if (!counting || general.evaluate(counting->choice_of(counting->dense_start())) == unreachable)
    return general;

  Racers racers = counting_racers(std::move(*counting), goal);
  racers.evaluate = general.evaluate;
  racers.model = general.model;
  if (goal == Goal::proof)
    racers.searches = {one_after_the_other(racers.searches[0], general.searches[0])};
  return racers;
}

}  // namespace mfasp
