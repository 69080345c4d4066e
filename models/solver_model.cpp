// The public face of the models.
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/reduction.hpp"
#include "models/answers/import_answer.hpp"
#include "models/answers/listing.hpp"
#include "models/formats/model_formats.hpp"
#include "models/kinds/model_kinds.hpp"
#include "models/kinds/source.hpp"
#include "solver/search/cbc/numerical_risk.hpp"

namespace mfasp {
namespace {

/// Past every bound of a column.
constexpr double most_value = 1e19;

std::shared_ptr<const Model> model_of(const std::string& name, const AnyGraph& graph) {
  return std::make_shared<const Model>(graph_model(name, graph, default_max_edges));
}

}  // namespace

SolverModel::SolverModel(const Graph& graph, const std::string& name)
    : model_(model_of(name, NamedGraph{graph})) {}

SolverModel::SolverModel(const BlockGraph& graph, const std::string& name)
    : model_(model_of(name, graph)) {}

SolverModel::SolverModel(const Recipe& recipe, bool blocks)
    : model_(std::make_shared<const Model>(source_model(
          {.recipe = recipe, .form = blocks ? Form::blocks : Form::listed}, default_max_edges))) {}

ModelArrays SolverModel::arrays() const {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  ModelArrays arrays{model_->columns, model_->scale};
  for (const Milp::Column& column : model_->milp.columns) {
    arrays.objective.push_back(Fraction(column.cost, model_->divisor).approximate());
    arrays.upper.push_back(static_cast<double>(column.upper));
    arrays.integrality.push_back(column.integer ? 1 : 0);
  }
  for (const Milp::Row& row : model_->milp.rows) {
    for (const auto [column, factor] : row.terms) {
      arrays.rows.push_back(count_of(arrays.row_lower));
      arrays.columns.push_back(column);
      arrays.values.push_back(static_cast<double>(factor));
    }
    const auto bound = static_cast<double>(row.bound);
    arrays.row_lower.push_back(row.sense == Milp::Sense::at_most ? -infinity : bound);
    arrays.row_upper.push_back(row.sense == Milp::Sense::at_least ? infinity : bound);
  }
  return arrays;
}

std::optional<std::string> SolverModel::warning() const { return numerical_risk(model_->milp); }

void SolverModel::write(const std::string& path, const std::string& format) const {
  format_for(model_->name, format.empty() ? model_format_of(path) : format).save(path, *model_);
}

SolverModel::SomeStabilizer SolverModel::stabilizer(const std::vector<double>& values) const {
  if (values.size() != model_->columns.size()) {
    throw InputError(concat("the model has ", counted(model_->columns.size(), "column"), ", not ",
                            values.size()));
  }
  Input nothing("x", "\n");
  Listing listing(*model_, nothing);
  listing.suspicion = "they may answer another model";
  for (std::size_t at = 0; at < values.size(); ++at) {
    if (!(std::abs(values[at]) < most_value)) {
      throw InputError(concat("column ", model_->columns[at], " is no number within its bounds"));
    }
    std::array<char, 32> digits{};
    listing.set(at, {digits.data(), std::to_chars(digits.begin(), digits.end(), values[at]).ptr});
  }
  return model_->stabilizer(listing.checked().first);
}

SolverModel::SomeStabilizer SolverModel::read_answer(const std::string& path) const {
  Input input = open_answer(Input(path));
  return import_answer(*model_, input).stabilizer;
}

}  // namespace mfasp
