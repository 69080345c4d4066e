#include "io/front_door/readings/shape.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace mfasp {
namespace {

/// In the order of TableShape.
constexpr std::array<std::string_view, 11> names{
    "pairs",     "matrix",      "adjlist", "cells", "sif",  "interactions",
    "incidence", "incidence-t", "rows",    "gmt",   "lines"};

}  // namespace

std::string_view shape_name(TableShape shape) { return names.at(static_cast<std::size_t>(shape)); }

std::optional<TableShape> shape_named(std::string_view name) {
  const auto* found = std::ranges::find(names, name);
  if (found == names.end()) return std::nullopt;
  return static_cast<TableShape>(found - names.begin());
}

bool is_grid(TableShape shape) {
  return shape == TableShape::matrix || shape == TableShape::incidence ||
         shape == TableShape::incidence_t;
}

}  // namespace mfasp
