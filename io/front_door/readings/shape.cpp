#include "io/front_door/readings/shape.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace mfasp {
namespace {

/// In the order of Shape.
constexpr std::array<std::string_view, 11> names{
    "pairs",     "matrix",      "adjlist", "cells", "sif",  "interactions",
    "incidence", "incidence-t", "rows",    "gmt",   "lines"};

}  // namespace

std::string_view shape_name(Shape shape) { return names.at(static_cast<std::size_t>(shape)); }

std::optional<Shape> shape_named(std::string_view name) {
  const auto* found = std::ranges::find(names, name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Shape>(found - names.begin());
}

bool is_grid(Shape shape) {
  return shape == Shape::matrix || shape == Shape::incidence || shape == Shape::incidence_t;
}

}  // namespace mfasp
