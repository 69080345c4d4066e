#include "solver/search/covering/cores/literals.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/cores/distances.hpp"
#include "solver/search/covering/covering_problem.hpp"

namespace mfasp {

LiteralTable::LiteralTable(const Covering& covering) {
  for (const Position& position : positions_of(covering)) meanings_.push_back({position});
}

Index LiteralTable::breadth(std::span<const Literal> literals) const {
  Index total = 0;
  for (const Literal literal : literals) {
    total += meaning(literal).counter == no_index ? 1 : counters_[meaning(literal).counter].inputs;
  }
  return total;
}

void LiteralTable::add_variables(Literal literal, std::vector<Index>& variables) const {
  if (meaning(literal).counter == no_index) {
    variables.push_back(number(literal));
    return;
  }
  for (const Literal input : counters_[meaning(literal).counter].core) {
    add_variables(input, variables);
  }
}

Index LiteralTable::count(Literals core) {
  const Index top = add_counter(core);
  counters_[top].core = std::move(core);
  return top;
}

/// It adds up inputs that lie close together first, which makes the last proofs far shorter.
Index LiteralTable::add_counter(std::span<Literal> inputs) {
  Counter counter{count_of(inputs)};
  Position spread{};
  for (std::size_t axis = 0; axis < spread.size(); ++axis) {
    float& mean = counter.position[axis];
    for (const Literal input : inputs) mean += meaning(input).position[axis];
    mean /= static_cast<float>(inputs.size());
    for (const Literal input : inputs) {
      spread[axis] += std::abs(meaning(input).position[axis] - mean);
    }
  }

  if (inputs.size() == 1) {
    counter.outputs = {inputs[0]};
  } else {
    const auto widest = static_cast<std::size_t>(std::ranges::max_element(spread) - spread.begin());
    std::ranges::sort(inputs, {}, [&](Literal input) { return meaning(input).position[widest]; });
    counter.left = add_counter(inputs.first(inputs.size() / 2));
    counter.right = add_counter(inputs.subspan(inputs.size() / 2));
  }
  counters_.push_back(std::move(counter));
  return count_of(counters_) - 1;
}

Literal LiteralTable::output(Index counter, Index least) {
  Literals& outputs = counters_[counter].outputs;
  ensure(least <= counters_[counter].inputs, "a counter has no more outputs than inputs");
  while (outputs.size() < least) {
    meanings_.push_back({counters_[counter].position, counter, count_of(outputs) + 1});
    outputs.push_back(static_cast<Literal>(meanings_.size()));
  }
  return least == 0 ? 0 : outputs[least - 1];
}

}  // namespace mfasp
