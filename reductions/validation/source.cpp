// A Source of mfasp/validate.hpp as a graph, and on one line for messages and reports.
#include <cstdint>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/validate.hpp"

namespace mfasp {
namespace {

template <typename Numbers>
std::string listed(const Numbers& numbers, Amount shift, const char* separator) {
  std::vector<std::string> words;
  for (const Amount number : numbers) words.push_back(concat(number + shift));
  return join(words, separator);
}

std::string opening_of(const Source& source) {
  if (!source.clauses.empty()) return counted(source.n, "variable") + ", clauses";
  if (!source.sets.empty()) return counted(source.n, "element") + ", sets";
  return counted(source.n, "vertex", "vertices") +
         (source.edges.empty() ? ", no edges" : ", edges");
}

}  // namespace

Source::operator Graph() const {
  if (own.has_value() || !sets.empty() || !clauses.empty()) {
    throw InputError("this is no graph: " + to_string(*this));
  }
  return {n, edges};
}

std::string to_string(const Source& source, std::uint32_t first_number) {
  if (source.own.has_value()) return source.text;

  std::string text = opening_of(source);
  for (const auto [u, v] : source.edges) {
    text += concat(' ', u + first_number, '-', v + first_number);
  }
  for (const auto& set : source.sets) text += concat(" {", listed(set, first_number, ","), '}');
  for (const auto& clause : source.clauses) text += concat(" (", listed(clause, 0, " "), ')');
  if (source.k > 0) text += concat(", k = ", source.k);
  return text;
}

}  // namespace mfasp
