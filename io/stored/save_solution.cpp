#include "io/stored/save_solution.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/any_stabilizer.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/stored/solution_formats.hpp"
#include "io/text/json.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

void write_start(Output& output, std::string_view name, Half cost, std::optional<bool> optimal,
                 const std::vector<std::string>& ignored) {
  output.write(concat(R"({"format": ")", name, R"(", "version": )", solution_version,
                      R"(, "cost": )", to_string(cost)));
  if (optimal) output.write(concat(", \"optimal\": ", *optimal ? "true" : "false"));
  if (!ignored.empty()) output.write(",\n \"ignored\": " + Json(ignored).dump());
}

void write_each(Output& output, std::size_t count, std::size_t per_line, const auto& text) {
  for (std::size_t at = 0; at < count; ++at) {
    if (at > 0) output.write(at % per_line == 0 ? ",\n  " : ", ");
    output.write(text(at));
  }
}

void write_lists(Output& output, const Stabilizer& stabilizer, const Names& names) {
  const auto name = [&](Vertex v) { return json_quoted(names[v]); };
  output.write(",\n \"matching\": [");
  write_each(output, stabilizer.matching.size(), 6, [&](std::size_t at) {
    return concat('[', name(stabilizer.matching[at].u), ", ", name(stabilizer.matching[at].v), ']');
  });
  output.write("],\n \"y\": {");
  write_each(output, stabilizer.y.size(), 6, [&](std::size_t at) {
    return name(static_cast<Vertex>(at)) + ": " + to_string(stabilizer.y[at]);
  });
  output.write("},\n \"c\": [");
  write_each(output, stabilizer.c.size(), 6, [&](std::size_t at) {
    const auto& [edge, amount] = stabilizer.c[at];
    return concat('[', name(edge.u), ", ", name(edge.v), ", ", to_string(amount), ']');
  });
  output.write("]}\n");
}

void write_lists(Output& output, const BlockStabilizer& stabilizer) {
  output.write(",\n \"parts\": [");
  write_each(output, stabilizer.parts.size(), 4, [&](std::size_t at) {
    const auto& [of_class, cliques, size, y, host] = stabilizer.parts[at];
    return concat('[', of_class + 1, ", ", to_string(cliques), ", ", to_string(size), ", ",
                  to_string(y), host ? concat(", ", *host + 1) : "", ']');
  });
  output.write("],\n \"links\": [");
  write_each(output, stabilizer.links.size(), 4, [&](std::size_t at) {
    const auto& [a, b, edges, c] = stabilizer.links[at];
    return concat('[', a + 1, ", ", b + 1, ", ", to_string(edges), ", ", to_string(c), ']');
  });
  output.write("]}\n");
}

}  // namespace

void save_solution(Output& output, const AnyStabilizer& stabilizer, const Names& names,
                   std::optional<bool> optimal, const std::vector<std::string>& ignored) {
  if (const auto* blocks = std::get_if<BlockStabilizer>(&stabilizer)) {
    write_start(output, block_solution_format, blocks->cost(), optimal, ignored);
    write_lists(output, *blocks);
  } else {
    write_start(output, solution_format, cost_of(stabilizer), optimal, ignored);
    write_lists(output, std::get<Stabilizer>(stabilizer), names);
  }
  output.commit();
}

void save_solution(const std::string& path, const AnyStabilizer& stabilizer, const Names& names,
                   std::optional<bool> optimal, const std::vector<std::string>& ignored) {
  Output output(path);
  save_solution(output, stabilizer, names, optimal, ignored);
}

}  // namespace mfasp
