#include "reductions/comparison.hpp"

#include <cstddef>
#include <optional>
#include <string>

#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

std::optional<Fraction> ratio(const Fraction& value, const Fraction& optimum) {
  if (optimum != 0) return value / optimum;
  return value == 0 ? std::optional<Fraction>(1) : std::nullopt;
}

Comparison compare(const Maps& maps, Half cost, Half lower_bound, const Cover& cover,
                   const SourceOptimum& source) {
  Comparison comparison;
  const auto expect = [&](bool holds, const std::string& otherwise) {
    if (!holds) comparison.contradictions.push_back(otherwise);
  };
  const std::size_t size = cover.members.size();
  comparison.size_bound = maps.size_bound(cost);
  expect(Fraction(size) <= comparison.size_bound,
         concat("the cover has ", size, " members, more than the ",
                to_string(comparison.size_bound), " that the stabilizer's cost allows"));
  expect(size >= source.lower_bound, "the cover is smaller than the source's lower bound");
  expect(lower_bound <= maps.cost_of(source.members.size()),
         "the source has a cover whose image is cheaper than the stabilizer's lower bound");
  expect(cost >= maps.cost_of(source.lower_bound),
         "the stabilizer is cheaper than the image of the source's lower bound");
  if (!source.proved()) return comparison;

  const std::size_t optimum = source.members.size();
  comparison.f = ratio(cost, maps.cost_of(optimum));
  comparison.cover_ratio = ratio(size, optimum);
  if (comparison.f && comparison.cover_ratio) {
    comparison.promised = maps.promises_2f(*comparison.f, optimum);
    expect(!comparison.promised || *comparison.cover_ratio <= *comparison.f * 2,
           "the cover's ratio is above 2f");
  }
  return comparison;
}

}  // namespace mfasp
