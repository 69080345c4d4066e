#include "core/size.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cstdint>
#include <string>

#include "core/amount.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;

constexpr std::uint64_t most_vertices = 2'000'000'000;
constexpr std::uint64_t most_edges = std::uint64_t{1} << 50;

bool at_most(const std::string& digits, std::uint64_t limit) {
  const auto number = parse_unsigned(digits);
  return number && *number <= limit;
}

std::string too_many(const std::string& digits, const char* things, std::uint64_t limit) {
  return concat("this graph would have ", readable(digits), ' ', things, " (limit ",
                readable(std::to_string(limit)), ')');
}

}  // namespace

void Tally::add(Wide a, Wide b, Wide c) {
  constexpr Wide safe = Wide{1} << 30;
  if (a < safe && b < safe && c < safe) {
    small_ += a * b * c;
  } else {
    large_.push_back({a, b, c});
  }
}

std::string Tally::digits() const {
  Big total(small_);
  for (const auto& [a, b, c] : large_) total += Big(a) * Big(b) * Big(c);
  return total.str();
}

ExactSize size_of(const Graph& graph) {
  return {std::to_string(graph.vertex_count()), std::to_string(graph.edge_count())};
}

std::string readable(const std::string& digits) {
  if (digits.size() <= 12) return with_commas(digits);
  return concat(digits[0], '.', digits[1], 'e', digits.size() - 1);
}

bool buildable(const ExactSize& size, std::uint64_t max_edges) {
  return at_most(size.edges, std::min(max_edges, most_edges)) &&
         at_most(size.vertices, most_vertices);
}

void require_buildable(const ExactSize& size, std::uint64_t max_edges, const std::string& advice) {
  const std::uint64_t edge_limit = std::min(max_edges, most_edges);
  if (!at_most(size.edges, edge_limit)) {
    throw InputError(too_many(size.edges, "edges", edge_limit), advice + ", or raise --max-edges");
  }
  if (!at_most(size.vertices, most_vertices)) {
    throw InputError(too_many(size.vertices, "vertices", most_vertices), advice);
  }
}

}  // namespace mfasp
