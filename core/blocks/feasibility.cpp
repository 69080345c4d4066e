// The check of a witness (Section 2) for a stabilizer in block form. It only counts: the vertices
// of a part are interchangeable, so a matching with the stated numbers of edges exists as soon as
// no part is asked for more vertices than it has. This file shares no code with any solver.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

using Violation = std::optional<std::string>;

constexpr Half one{2};
/// Keeps sums of values within their type.
constexpr Half largest_y{Amount{1} << 60};

class Check {
 public:
  Check(const BlockGraph& graph, const BlockStabilizer& stabilizer, Index first_number)
      : graph_(graph),
        classes_(graph.classes()),
        parts_(stabilizer.parts),
        links_(stabilizer.links),
        first_number_(first_number) {}

  Violation run() {
    if (auto found = single_parts()) return found;
    if (auto found = batches()) return found;
    if (auto found = cover_of_cliques()) return found;
    if (auto found = cover_of_joins()) return found;
    return matching();
  }

 private:
  [[nodiscard]] std::string name(const char* what, std::size_t at) const {
    return concat(what, ' ', at + first_number_);
  }
  [[nodiscard]] Count vertices(Index part) const {
    return parts_[part].cliques * parts_[part].size;
  }
  [[nodiscard]] Count clique_size(const BlockPart& part) const {
    return part.host ? classes_[part.of_class].pendant : classes_[part.of_class].size;
  }
  [[nodiscard]] Violation uncovered(Index a, Index b) const {
    if (parts_[a].y + parts_[b].y >= one) return std::nullopt;
    return concat("the edges between ", name("part", a), " and ", name("part", b),
                  " are not covered: their ends have y = ", to_string(parts_[a].y + parts_[b].y),
                  " together");
  }

  /// Whether each part by itself fits into its class.
  [[nodiscard]] Violation single_parts() const {
    for (Index at = 0; at < parts_.size(); ++at) {
      const auto& [of_class, cliques, size, y, host] = parts_[at];
      const auto fault = [&](const std::string& what) { return name("part", at) + what; };
      if (of_class >= classes_.size()) return fault(" is of a class that the graph does not have");
      if (host && classes_[of_class].pendant == 0) return fault(" is of a class without pendants");
      if (host &&
          (*host >= parts_.size() || parts_[*host].host || parts_[*host].of_class != of_class)) {
        return fault(" hangs from no part of its class");
      }
      if (cliques < 1 || cliques > classes_[of_class].vertices()) {
        return fault(" cannot have " + to_string(cliques) + " cliques");
      }
      if (size < 1 || size > clique_size(parts_[at])) {
        return fault(" cannot have " + to_string(size) + " vertices of a clique");
      }
      if (y < Half{0} || y > largest_y) return fault(" cannot have y = " + to_string(y));
    }
    return std::nullopt;
  }

  /// Whether the parts fill whole cliques, and together all cliques of the graph.
  Violation batches() {
    std::vector<Count> in_class(classes_.size(), 0);
    std::vector<Count> hanging(parts_.size(), 0);
    for (Index at = 0; at < parts_.size();) {
      const Index start = at;
      const BlockPart& first = parts_[start];
      Count room = clique_size(first);
      for (; room > 0 && at < parts_.size(); ++at) {
        const BlockPart& part = parts_[at];
        if (part.of_class != first.of_class || part.cliques != first.cliques ||
            part.host != first.host) {
          break;
        }
        batch_of_.push_back(start);
        room -= part.size;
      }
      if (room != 0) return "the batch from " + name("part", start) + " does not fit its cliques";
      Count& cliques = first.host ? hanging[*first.host] : in_class[first.of_class];
      cliques += first.cliques;
    }

    for (Index at = 0; at < classes_.size(); ++at) {
      if (in_class[at] == classes_[at].copies) continue;
      return concat(name("class", at), " has ", to_string(classes_[at].copies),
                    " cliques, but its parts have ", to_string(in_class[at]));
    }
    for (Index at = 0; at < parts_.size(); ++at) {
      if (parts_[at].host || classes_[parts_[at].of_class].pendant == 0) continue;
      if (hanging[at] == vertices(at)) continue;
      return concat(name("part", at), " has ", to_string(vertices(at)), " vertices, but ",
                    to_string(hanging[at]), " pendants hang from it");
    }
    return std::nullopt;
  }

  /// Whether y covers the edges within cliques, and the ties.
  [[nodiscard]] Violation cover_of_cliques() const {
    Index lowest = 0;
    for (Index at = 0; at < parts_.size(); ++at) {
      const bool starts = batch_of_[at] == at;
      if (auto found = parts_[at].size > 1 ? uncovered(at, at) : std::nullopt) return found;
      if (auto found = starts ? std::nullopt : uncovered(lowest, at)) return found;
      if (auto found = starts && parts_[at].host ? uncovered(*parts_[at].host, at) : std::nullopt) {
        return found;
      }
      if (starts || parts_[at].y < parts_[lowest].y) lowest = at;
    }
    return std::nullopt;
  }

  [[nodiscard]] Violation cover_of_joins() const {
    std::vector<Index> lowest(classes_.size(), no_index);
    for (Index at = 0; at < parts_.size(); ++at) {
      Index& known = lowest[parts_[at].of_class];
      if (!parts_[at].host && (known == no_index || parts_[at].y < parts_[known].y)) known = at;
    }
    // The classes whose lowest y is 0, and those where it is 1/2. No other can leave an edge open.
    std::array<std::vector<Index>, 2> low;
    for (Index at = 0; at < classes_.size(); ++at) {
      const Half y = parts_[lowest[at]].y;
      if (y < one) low.at(y == Half{0} ? 0 : 1).push_back(at);
    }
    for (const Index a : low[0]) {
      for (const Index b : graph_.pairs().neighbours(a)) {
        if (auto found = uncovered(lowest[a], lowest[b])) return found;
      }
    }
    for (const BlockJoin& run : graph_.runs()) {
      for (const std::vector<Index>& classes : low) {
        const auto member = std::ranges::lower_bound(classes, run.first);
        if (member == classes.end() || *member > run.last) continue;
        if (auto found = uncovered(lowest[run.one], lowest[*member])) return found;
      }
    }
    return std::nullopt;
  }

  /// Whether the graph has the edges that a link stands for. Counts the ties that it uses.
  Violation edges_exist(const BlockLink& link, std::vector<Count>& ties) const {
    const Index pendant = parts_[link.a].host ? link.a : link.b;
    if (batch_of_[link.a] == batch_of_[link.b]) {
      if (link.edges % parts_[link.a].cliques == 0) return std::nullopt;
      return " does not give each clique of its batch the same number of edges";
    }
    if (parts_[pendant].host) {
      if (batch_of_[pendant] != pendant || parts_[pendant].host != link.a + link.b - pendant) {
        return " leaves a pendant by an edge that is not its tie";
      }
      ties[pendant] += link.edges;
      if (ties[pendant] <= parts_[pendant].cliques) return std::nullopt;
      return " uses more ties than there are pendants";
    }
    if (graph_.joined(parts_[link.a].of_class, parts_[link.b].of_class)) return std::nullopt;
    return " matches parts that have no edge between them";
  }

  /// Whether the links are a matching of tight edges that exposes only vertices with y = 0.
  [[nodiscard]] Violation matching() const {
    std::vector<Count> matched(parts_.size(), 0);
    std::vector<Count> ties(parts_.size(), 0);
    for (std::size_t at = 0; at < links_.size(); ++at) {
      const auto& [a, b, edges, c] = links_[at];
      if (std::max(a, b) >= parts_.size()) return name("link", at) + " names no part";
      if (edges < 1) return name("link", at) + " has no edge";
      for (const Index end : {a, b}) {
        if (edges > vertices(end) - matched[end]) {
          return "the matching covers a vertex of " + name("part", end) + " twice";
        }
        matched[end] += edges;
      }
      if (const auto fault = edges_exist(links_[at], ties)) return name("link", at) + *fault;
      if (const Half sum = parts_[a].y + parts_[b].y; sum - one != c) {
        return concat(name("link", at),
                      " is matched but not tight: its ends have y = ", to_string(sum),
                      " together, and c is ", to_string(c));
      }
    }
    for (Index at = 0; at < parts_.size(); ++at) {
      if (matched[at] == vertices(at) || parts_[at].y == Half{0}) continue;
      return name("part", at) + " has an exposed vertex, but y = " + to_string(parts_[at].y);
    }
    return std::nullopt;
  }

  const BlockGraph& graph_;
  const std::vector<BlockClass>& classes_;
  const std::vector<BlockPart>& parts_;
  const std::vector<BlockLink>& links_;
  Index first_number_;
  /// The first part of each part's batch.
  std::vector<Index> batch_of_;
};

}  // namespace

Violation first_block_violation(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                                std::uint32_t first_number) {
  return Check(graph, stabilizer, first_number).run();
}

}  // namespace mfasp
