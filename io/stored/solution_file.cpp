#include "io/stored/solution_file.hpp"

#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "io/stored/solution_formats.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "io/text/name_table.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

struct Reader {
  const JsonReader& json;
  NameTable vertices;
  bool round;
  Wide unit = 1;
  std::vector<std::pair<Fraction, const Json*>> values{};

  SolutionFile run() {
    json.check_format(solution_format, solution_version, false);
    const Json& root = json.root();
    SolutionFile file;
    Solution& solution = file.solution;
    for (const Json& entry : json.list(json.member(root, "c"), "\"c\"")) {
      const auto& parts = json.list(entry, "an entry of \"c\"", 3);
      solution.c.push_back({edge(parts), keep(parts[2])});
    }
    if (const Json* matching = json.find(root, "matching")) {
      std::vector<Edge> edges;
      for (const Json& entry : json.list(*matching, "\"matching\"")) {
        edges.push_back(edge(json.list(entry, "an entry of \"matching\"", 2)));
      }
      solution.matching = std::move(edges);
    }
    if (const Json* y = json.find(root, "y")) solution.y = cover(*y, file.without_y);
    // Up to here each amount is a position in `values`, since the common denominator was unknown.
    solution.unit = unit;
    for (ScaledSubsidy& subsidy : solution.c) subsidy.amount = scaled(subsidy.amount);
    if (solution.y) {
      for (Wide& amount : *solution.y) amount = amount < 0 ? 0 : scaled(amount);
    }
    if (const Json* cost = json.find(root, "cost")) file.stated_cost = value(*cost);
    if (const Json* optimal = json.find(root, "optimal")) {
      if (optimal->kind != Json::Kind::boolean) {
        json.fail(*optimal, "\"optimal\" must be true or false");
      }
      file.claims_optimal = optimal->text == "true";
    }
    return file;
  }

  [[nodiscard]] Vertex vertex(const Json& at, const std::string& name) const {
    const Vertex v = vertices.find(name);
    if (v == no_index) {
      json.fail(at, "the graph has no vertex " + in_quotes(name),
                "is this a solution for another graph?");
    }
    return v;
  }

  [[nodiscard]] Edge edge(const std::vector<Json>& parts) const {
    return {vertex(parts[0], json.text(parts[0], "a vertex")),
            vertex(parts[1], json.text(parts[1], "a vertex"))};
  }

  [[nodiscard]] Fraction value(const Json& at) const {
    const std::string& text = json.text(at, "a value");
    return json.blaming(at, [&] { return parse_fraction(text, round); });
  }

  Wide keep(const Json& at) {
    const Fraction number = value(at);
    const Wide factor = number.denominator() / greatest_common_divisor(unit, number.denominator());
    if (unit > exact_limit / factor) {
      json.fail(
          at,
          "the values are too fine for exact arithmetic: their common denominator passes 10^27");
    }
    unit *= factor;
    values.emplace_back(number, &at);
    return std::ssize(values) - 1;
  }

  [[nodiscard]] Wide scaled(Wide position) const {
    const auto& [number, at] = values[static_cast<std::size_t>(position)];
    const Wide factor = unit / number.denominator();
    if (number.numerator() > exact_limit / factor || -number.numerator() > exact_limit / factor) {
      json.fail(*at, "this value is too large for exact arithmetic beside the finest one");
    }
    return number.numerator() * factor;
  }

  std::vector<Wide> cover(const Json& y, std::optional<Vertex>& left_out) {
    if (y.kind != Json::Kind::object) {
      json.fail(y, "\"y\" must be an object from vertices to values");
    }
    std::vector<Wide> positions(vertices.size(), -1);
    for (const Json& entry : y.items) {
      Wide& position = positions[vertex(entry, entry.key)];
      if (position >= 0) json.fail(entry, "\"y\" names vertex " + in_quotes(entry.key) + " twice");
      position = keep(entry);
    }
    for (Vertex v = count_of(positions); v-- > 0;) {
      if (positions[v] < 0) left_out = v;
    }
    return positions;
  }
};

}  // namespace

SolutionFile read_solution(const JsonReader& json, const Graph& graph, const Names& names,
                           bool round) {
  return Reader{json, NameTable(names, graph.vertex_count()), round}.run();
}

}  // namespace mfasp
