#include "io/graphs/edge_weights.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/fraction.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"

namespace mfasp {
namespace {

/// Without blanks, quotation marks, and a call such as np.float64(...) around it.
std::string_view unwrapped(std::string_view text) {
  text = trim(text);
  if (text.ends_with(')')) text.remove_prefix(text.find('(') + 1);
  const std::size_t first = text.find_first_not_of("'\"{");
  const std::size_t last = text.find_last_not_of("'\")}");
  return first > last || last == std::string_view::npos ? "" : text.substr(first, last + 1 - first);
}

/// The graph's edges with their greatest weights, or with 1.
std::vector<EdgeWeight> weighted_edges(Input& input, const Graph& graph,
                                       const std::vector<EdgeWeight>& given) {
  std::vector<EdgeWeight> edges;
  for (const Edge edge : graph.edges()) edges.push_back({edge});

  std::vector<bool> weighed(edges.size());
  bool differ = false;
  for (const auto& [ends, weight] : given) {
    if (ends.u == ends.v) continue;
    const Edge edge{std::min(ends.u, ends.v), std::max(ends.u, ends.v)};
    const auto own = std::ranges::lower_bound(edges, edge, {}, &EdgeWeight::edge);
    const auto at = static_cast<std::size_t>(own - edges.begin());
    differ = differ || (weighed.at(at) && own->weight != weight);
    own->weight = weighed.at(at) ? std::max(own->weight, weight) : weight;
    weighed[at] = true;
  }

  const auto bare = static_cast<std::size_t>(std::count(weighed.begin(), weighed.end(), false));
  if (differ) input.note("kept the greatest weight of each repeated or reverse edge");
  if (bare > 0 && !given.empty()) {
    input.note("gave the weight 1 to " + counted(bare, "edge") + " without one");
  }
  return edges;
}

}  // namespace

EdgeWeights::EdgeWeights(Input& input, std::string wanted)
    : asked(std::move(wanted)), by_column(asked.empty() || is_digits(asked)), input_(input) {
  if (const auto number = parse_unsigned(asked)) {
    if (*number == 0) throw InputError("the columns are counted from 1");
    column = *number - 1;
  }
}

void EdgeWeights::add_value(std::size_t line, Edge edge, std::string_view text) {
  if (text.starts_with('{')) {
    add_cell(line, edge, text);
  } else if (asked.empty()) {
    add(line, edge, text, "the file's values");
  }
}

void EdgeWeights::add_cell(std::size_t line, Edge edge, std::string_view text) {
  if (!text.starts_with('{')) {
    add(line, edge, text, concat("column ", column + 1));
    return;
  }
  for (const std::string& part : split(text, ',')) {
    const std::size_t colon = part.find(':');
    if (colon == std::string::npos) continue;
    const std::string_view both = part;
    const std::string_view value = trim(both.substr(colon + 1, both.find('}', colon) - colon - 1));
    add_attribute(line, edge, unwrapped(both.substr(0, colon)), unwrapped(value));
  }
}

void EdgeWeights::add_attribute(std::size_t line, Edge edge, std::string_view name,
                                std::string_view text) {
  const std::string key = lower_case(name);
  const bool numeric = value_of(trim(text)).has_value();
  if (asked.empty() ? key == "weight" || (key == "value" && numeric) : key == lower_case(asked)) {
    add(line, edge, trim(text), "the attribute " + in_quotes(key));
  } else if (numeric && !among(key, {"id", "key", "source", "target"})) {
    others_.emplace(name);
  }
}

void EdgeWeights::add(std::size_t line, Edge edge, std::string_view text,
                      const std::string& place) {
  if (text.empty()) return;
  const bool comma = text.find(',') != std::string_view::npos && value_of(text);
  if (comma && !std::exchange(decimal_commas_, true)) {
    input_.note("took the comma in " + in_quotes(text) + " for a decimal point");
  }

  try {
    const Fraction weight = parse_fraction(comma ? replace_all(text, ",", ".") : text);
    found_[place].push_back({edge, weight});
  } catch (const InputError& error) {
    input_.fail_at(line, "the weight " + error.cause(),
                   concat("mend it, or take ", unweighted_offer));
  }
}

void EdgeWeights::renumber(const std::vector<Vertex>& number) {
  for (auto& [place, edges] : found_) {
    for (EdgeWeight& one : edges) one.edge = {number[one.edge.u], number[one.edge.v]};
  }
}

void EdgeWeights::refuse_if_passed_over() const {
  if (asked.empty() && others_.empty() && input_.ignored.empty()) return;

  std::vector<std::string> offers;
  for (const std::string& name : others_) {
    offers.push_back(
        concat("the attribute ", in_quotes(name), " (--weight ", shell_quoted(name), ')'));
  }
  offers.emplace_back(unweighted_offer);
  const std::string cause = asked.empty() ? "the file has numbers, but none is called a weight"
                                          : "no edge has a weight under " + in_quotes(asked);
  throw InputError(cause, "take " + join(offers, ", or ")).at(input_.name());
}

WeightedGraph EdgeWeights::finish(const NamedGraph& named) && {
  WeightedGraph graph{named.graph.vertex_count(), {}, named.names};
  if (found_.empty()) {
    refuse_if_passed_over();
    graph.edges = weighted_edges(input_, named.graph, {});
    return graph;
  }

  // An attribute called value gives way to one called weight.
  if (found_.size() > 1) found_.erase("the attribute 'value'");
  if (found_.size() > 1) input_.fail("some weights are attributes, and others are plain numbers");
  graph.weights_from = found_.begin()->first;
  graph.edges = weighted_edges(input_, named.graph, found_.begin()->second);
  return graph;
}

}  // namespace mfasp
