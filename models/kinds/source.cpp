#include "models/kinds/source.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/stored/record_file.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "models/model.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

Model source_model(const Record& record, std::uint64_t max_edges) {
  const auto maps = std::make_shared<const Maps>(maps_of(record.recipe));
  Model model{.name = "source", .milp = maps->source_model(), .names = Names(record.first_vertex)};
  // An edge is not called e: in an LP file that can be taken for an exponent.
  for (Index at = 0; at < model.milp.columns.size(); ++at) {
    model.columns.push_back(at < maps->member_count ? concat(model.milp.columns[at].kind, at + 1)
                                                    : concat('z', at + 1 - maps->member_count));
  }
  model.close();

  model.cost_at = [maps](const Fraction& size) {
    return maps->cost_of(static_cast<std::size_t>(size.numerator()));
  };
  const BuildOptions how{
      .shuffle = record.recipe.shuffle, .form = record.form, .max_edges = max_edges};
  model.stabilizer = [maps, how](const Values& values) {
    Members members;
    for (Index at = 0; at < maps->member_count; ++at) {
      if (values[at] == 1) members.push_back(at);
    }
    return ReducedGraph(*maps, how).map_forward(members);
  };
  return model;
}

Values values_of(const Maps& maps, const Members& cover) {
  Values values;
  for (const Choice& columns : {marks_of(cover, maps.member_count), maps.further_columns(cover)}) {
    for (const char value : columns) values.emplace_back(value != 0 ? 1 : 0);
  }
  // The last column holds the constant.
  values.emplace_back(1);
  return values;
}

}  // namespace mfasp
