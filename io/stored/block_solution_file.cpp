#include "io/stored/block_solution_file.hpp"

#include <cstdint>
#include <string_view>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/stored/solution_formats.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

/// Classes and parts count from 1.
Index position_in(const JsonReader& json, const Json& value, std::string_view what) {
  const std::uint64_t number = json.whole(value, what, no_index);
  if (number == 0) json.fail(value, concat(what, " counts from 1"));
  return static_cast<Index>(number - 1);
}

Count count_in(const JsonReader& json, const Json& value) {
  const auto number = parse_count(json.text(value, "a count"));
  if (!number) json.fail(value, "a count must be a whole number up to 1e36");
  return *number;
}

Half half_in(const JsonReader& json, const Json& value) {
  const std::string& text = json.text(value, "a value");
  const Fraction twice = json.blaming(value, [&] { return parse_fraction(text) * 2; });
  const Wide most = 2 * power_of_ten(18);
  if (twice.denominator() == 1 && twice.numerator() <= most && twice.numerator() >= -most) {
    return {static_cast<Amount>(twice.numerator())};
  }
  json.fail(value,
            "a value in block form must be a multiple of 1/2 up to 1e18, not " + in_quotes(text),
            "for others, give a solution of the expanded graph");
}

}  // namespace

bool holds_block_solution(const JsonReader& json) {
  const Json* stated = json.find(json.root(), "format");
  return stated != nullptr && stated->text == block_solution_format;
}

BlockSolutionFile read_block_solution(const JsonReader& json) {
  json.check_format(block_solution_format, solution_version, true);
  BlockSolutionFile file;
  for (const Json& entry : json.list(json.member(json.root(), "parts"), "\"parts\"")) {
    const auto& items = json.list(entry, "a part", entry.items.size() == 5 ? 5 : 4);
    BlockPart& part = file.stabilizer.parts.emplace_back(
        BlockPart{position_in(json, items[0], "a class"), count_in(json, items[1]),
                  count_in(json, items[2]), half_in(json, items[3])});
    if (items.size() == 5) part.host = position_in(json, items[4], "a part");
  }
  const Json& links = json.member(json.root(), "links");
  for (const Json& entry : json.list(links, "\"links\"")) {
    const auto& items = json.list(entry, "a link", 4);
    file.stabilizer.links.push_back({position_in(json, items[0], "a part"),
                                     position_in(json, items[1], "a part"),
                                     count_in(json, items[2]), half_in(json, items[3])});
  }
  json.blaming(links, [&] { return file.stabilizer.cost(); });
  const Json* optimal = json.find(json.root(), "optimal");
  file.claims_optimal =
      optimal != nullptr && optimal->kind == Json::Kind::boolean && optimal->text == "true";
  if (const Json* cost = json.find(json.root(), "cost")) file.stated_cost = half_in(json, *cost);
  return file;
}

}  // namespace mfasp
