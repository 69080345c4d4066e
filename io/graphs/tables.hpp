// What the readers of tables and of JSON share.
#pragma once

#include "io/graphs/formats.hpp"
#include "io/readings/rules.hpp"

namespace mfasp {

[[nodiscard]] NamedGraph graph_in(Table& table, std::string_view format);

}  // namespace mfasp
