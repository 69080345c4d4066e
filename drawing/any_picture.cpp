#include "drawing/any_picture.hpp"

#include <optional>
#include <string>
#include <variant>

#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/size.hpp"
#include "core/solution.hpp"
#include "drawing/block_picture.hpp"
#include "drawing/construction_picture.hpp"
#include "drawing/graph_picture.hpp"
#include "drawing/graphviz.hpp"
#include "drawing/marks.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"

namespace mfasp {
namespace {

bool can_be_drawn(const ExactSize& size) {
  return buildable(size, most_drawn_links) && std::stoull(size.vertices) <= most_drawn_nodes;
}

}  // namespace

std::string picture_of(const AnyGraph& graph, Input* solution, const CheckOptions& options) {
  if (solution != nullptr) {
    const CheckedSolution checked = valid_solution(*solution, {.graph = graph}, options);
    if (const auto* blocks = std::get_if<BlockStabilizer>(&checked.solution)) {
      return block_picture(graph.blocks(), {}, *blocks);
    }
    return graph_picture({checked.graph.listed(), graph.names()},
                         std::get<Solution>(checked.solution));
  }

  if (graph.form() == Form::blocks && !can_be_drawn(graph.size())) {
    return block_picture(graph.blocks(), {}, std::nullopt);
  }
  return graph_picture({graph.expanded(options.max_edges).listed(), graph.names()}, std::nullopt);
}

std::string picture_of(const CheckedRecord& record, Input* solution, const CheckOptions& options) {
  std::optional<Marks> marks;
  if (solution != nullptr) {
    const CheckedSolution checked = valid_solution(*solution, {.record = record}, options);
    marks.emplace(record.build(Form::listed, options.max_edges),
                  listed_solution(checked.graph, checked.solution, options.max_edges));
  }
  return reduction_picture(record.record.recipe, record.maps, marks);
}

}  // namespace mfasp
