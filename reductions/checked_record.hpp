// A record that has been read and found whole, with the reduction that it describes.
#pragma once

#include <cstdint>

#include "core/any_graph.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// What a number alone on the first line of a cover is.
enum class FirstLine { unknown, size, member };

struct CheckedRecord {
  Record record;
  Maps maps;
  /// The names that the vertices have in the graph's file.
  Names names;

  /// The graph that was written. One in block form is expanded if the listed form is wanted.
  [[nodiscard]] ReducedGraph build(Form wanted, std::uint64_t max_edges) const;
  /// Reads a cover of the source. Throws InputError unless it is one, and if it is one both
  /// with and without a first line that may be its size.
  [[nodiscard]] Members read_cover(Input& input, FirstLine first) const;
};

/// Throws InputError if the record does not follow from its own source. What was ignored of that
/// source is noted in the input.
[[nodiscard]] CheckedRecord read_checked_record(Input& input);

}  // namespace mfasp
