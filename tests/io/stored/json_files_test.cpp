// Solutions and records, as they are read from JSON.
#include <gtest/gtest.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/solution_file.hpp"
#include "io/text/input.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/check_solution.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

SolutionFile solution_from(const std::string& text) {
  Input input("s", text);
  return read_solution(JsonReader(input), Graph(3, {{0, 1}, {1, 2}, {0, 2}}), Names());
}

std::optional<std::string> violation_of(std::string_view text) {
  Input input("s.json", text);
  return check_solution(input, {.graph = NamedGraph{Graph(3, {{0, 1}})}}).violation;
}

TEST(SolutionFile, ReadsAnyDecimalOrFractionExactly) {
  const SolutionFile file =
      solution_from(R"({"c": [["1", 2, "1/3"], ["2", "3", 0.1], [1, 3, 25e-26]]})");
  EXPECT_EQ(file.solution.cost(), Fraction(13, 30) + Fraction(25, power_of_ten(26)));
  EXPECT_TRUE(contains(violation_of(R"({"c": [], "cost": 1})").value_or(""),
                       "states a cost of 1, but c sums to 0"));
  EXPECT_TRUE(contains(violation_of(R"({"c": [], "y": {"1": 0}})").value_or(""),
                       "no value for vertex '2'"));
}

TEST(SolutionFile, BadInputGetsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"{\"c\": [\n[\"1\", \"2\", 1]", "s:2: not valid JSON"},
      {"[]", "s:1: expected an object"},
      {"{}", "the field \"c\" is missing"},
      {"{\"c\": [],\n\"c\": []}", "s:2: \"c\" appears twice"},
      {"{\"c\": [\n\n[\"1\", \"9\", 1]]}", "s:3: the graph has no vertex '9'"},
      {R"({"c": [["1", "2"]]})", "must be a list of 3 values"},
      {R"({"c": [["1", "2", "x"]]})", "'x' is not a number"},
      {R"({"c": [["1", "2", 1e-60]]})", "too fine"},
      {R"({"c": [["1", "2", 1e999]]})", "too large"},
      {R"({"c": [["1", "2", "1/999999999999999989"], ["1", "3", "1/999999999999999967"]]})",
       "too fine"},
      {R"({"c": [], "y": {"1": 0, "1": 1}})", "names vertex '1' twice"},
      {R"({"format": "mfasp-solution", "version": 2, "c": []})", "reads up to version 1"},
      {R"({"format": "mfasp-reduction", "c": []})", "found 'mfasp-reduction'"},
      {std::string(5000, '['), "nesting is deeper"}};
  for (const auto& [text, cause] : cases) {
    const std::string& bad = text;
    EXPECT_TRUE(contains(error_of([&] { solution_from(bad); }), cause)) << text;
  }
}

TEST(RecordFile, ReadsBackAndNoticesDamage) {
  const Recipe recipe{
      Mkec{{Graph(3, {{0, 1}, {1, 2}}), Names({"a\"", "b", "c"})}, 2, MkecVariant::paper},
      ~std::uint64_t{0}};
  const std::string text = record_text({recipe, "g.csv", 0, reduced_size(recipe)});
  const auto reread = [](const std::string& stored) {
    Input input("r", stored);
    return record_text(read_record(input));
  };
  EXPECT_EQ(reread(text), text);
  EXPECT_TRUE(contains(error_of([&] { reread(replace_all(text, "[1, 2]", "[0, 2]")); }),
                       "checksum does not match"));
  EXPECT_TRUE(contains(error_of([&] { reread(replace_all(text, "[1, 2]", "[1, 3]")); }),
                       "r:12: position 3 is out of range"));
  EXPECT_TRUE(
      contains(error_of([&] { reread(replace_all(text, "\"paper\"", "\"papers\"")); }), "r:5: "));
}

}  // namespace
}  // namespace mfasp
