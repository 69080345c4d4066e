// The weights of a file's edges, for the one question that needs them: is the graph stable? The
// readers hand them over if their Input has a place for them.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"

namespace mfasp {

class EdgeWeights {
 public:
  /// `wanted` is the column or the attribute that the user has named, or empty.
  EdgeWeights(Input& input, std::string wanted);

  /// The value that a format has for each edge, without a name.
  void add_value(std::size_t line, Edge edge, std::string_view text);
  /// The cell in `column`: a number, or attributes in braces as NetworkX writes them.
  void add_cell(std::size_t line, Edge edge, std::string_view text);
  void add_attribute(std::size_t line, Edge edge, std::string_view name, std::string_view text);
  /// For a reader that gives each vertex v the number[v] in the end.
  void renumber(const std::vector<Vertex>& number);

  /// The graph that was read, with these weights. Fails if it has other numbers, but no weights.
  [[nodiscard]] WeightedGraph finish(const NamedGraph& named) &&;

  const std::string asked;
  /// In a list or a table of edges, counted from 0.
  std::size_t column = 2;
  /// False while a name was asked for that no table has as a heading.
  bool by_column;

 private:
  void add(std::size_t line, Edge edge, std::string_view text, const std::string& place);
  void refuse_if_passed_over() const;

  Input& input_;
  /// By where they stood, as in "column 3".
  std::map<std::string, std::vector<EdgeWeight>> found_;
  /// The other attributes that hold numbers.
  std::set<std::string> others_;
  bool decimal_commas_ = false;
};

/// The way out of every doubt about weights, in the form of an offer.
inline constexpr const char* unweighted_offer = "the weight 1 on every edge (--unweighted)";

}  // namespace mfasp
