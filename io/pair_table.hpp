// Tables in which each row relates two names: the ends of an edge, or a set and an element.
#pragma once

#include <functional>

#include "io/cells/csv.hpp"

namespace mfasp {

enum class PairKind { edges, memberships };

/// What a header row says that its table holds, if it is one.
[[nodiscard]] std::optional<PairKind> header_kind(const CsvRow& row);

/// Finds the header, if any, and hands over each row's two names, and whether it has other values.
void read_pairs(Input& input, PairKind kind,
                const std::function<void(const std::string&, const std::string&, bool)>& take);

}  // namespace mfasp
