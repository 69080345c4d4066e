#include "solver/search/cbc/branch_and_cut.hpp"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <CbcSolver.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/error.hpp"
#include "solver/search/cbc/numerical_risk.hpp"
#include "solver/search/milp_process.hpp"

namespace mfasp {
namespace {

/// CBC reports values beyond this while it has no bound.
constexpr double no_bound = 1e15;
/// A better solution gains a whole step. CBC is asked for this part of one, and the rest is the
/// margin for rounding.
constexpr double least_gain = 0.85;

void load(OsiClpSolverInterface& solver, const Milp& milp) {
  std::vector<double> factors;
  std::vector<int> columns;
  std::vector<CoinBigIndex> starts;
  std::vector<int> lengths;
  std::vector<double> row_lower;
  std::vector<double> row_upper;
  for (const Milp::Row& row : milp.rows) {
    starts.push_back(static_cast<CoinBigIndex>(factors.size()));
    lengths.push_back(static_cast<int>(row.terms.size()));
    for (const auto& [column, factor] : row.terms) {
      columns.push_back(static_cast<int>(column));
      factors.push_back(static_cast<double>(factor));
    }
    const auto bound = static_cast<double>(row.bound);
    row_lower.push_back(row.sense == Milp::Sense::at_most ? -COIN_DBL_MAX : bound);
    row_upper.push_back(row.sense == Milp::Sense::at_least ? COIN_DBL_MAX : bound);
  }
  starts.push_back(static_cast<CoinBigIndex>(factors.size()));

  std::vector<double> upper;
  std::vector<double> cost;
  for (const Milp::Column& column : milp.columns) {
    upper.push_back(static_cast<double>(column.upper));
    cost.push_back(static_cast<double>(column.cost));
  }

  const CoinPackedMatrix matrix(false, static_cast<int>(cost.size()),
                                static_cast<int>(lengths.size()), starts.back(), factors.data(),
                                columns.data(), starts.data(), lengths.data());
  solver.loadProblem(matrix, nullptr, upper.data(), cost.data(), row_lower.data(),
                     row_upper.data());
  for (Index at = 0; at < milp.columns.size(); ++at) {
    if (milp.columns[at].integer) solver.setInteger(static_cast<int>(at));
  }
}

/// Rounds up, after allowing for far more error than the simplex method's tolerances cause.
Amount whole_bound(const MilpTask& task, double objective) {
  constexpr double absolute_error = 1e-3;
  constexpr double relative_error = 1e-7;
  const double safe = objective - absolute_error - relative_error * std::abs(objective);
  return std::min(task.to_beat, static_cast<Amount>(std::ceil(safe)) + task.model.constant);
}

std::vector<char> rounded(const MilpTask& task, const double* values) {
  std::vector<char> solution;
  for (Index at = 0; at < task.reported; ++at) solution.push_back(values[at] > 0.5 ? 1 : 0);
  return solution;
}

class Reporter : public CbcEventHandler {
 public:
  Reporter(const MilpTask& task, const TellMilpNews& tell) : task_(&task), tell_(&tell) {}
  [[nodiscard]] CbcEventHandler* clone() const override { return new Reporter(*this); }

  using CbcEventHandler::event;
  CbcAction event(CbcEvent which) override {
    // Heuristics solve smaller models of their own, whose bounds say nothing about ours.
    if (model_->parentModel() != nullptr ||
        model_->getNumCols() != std::ssize(task_->model.columns)) {
      return noAction;
    }
    MilpNews news;
    if (model_->bestSolution() != nullptr && model_->getObjValue() < reported_) {
      reported_ = model_->getObjValue();
      news.solution = rounded(*task_, model_->bestSolution());
    }
    if (which == treeStatus && std::abs(model_->getBestPossibleObjValue()) < no_bound) {
      news.lower_bound = whole_bound(*task_, model_->getBestPossibleObjValue());
    }
    if (news.solution || news.lower_bound) (*tell_)(news);
    return noAction;
  }

 private:
  const MilpTask* task_;
  const TellMilpNews* tell_;
  double reported_ = COIN_DBL_MAX;
};

void branch_and_cut(const MilpTask& task, const TellMilpNews& tell) {
  OsiClpSolverInterface solver;
  solver.messageHandler()->setLogLevel(0);
  load(solver, task.model);
  solver.initialSolve();
  if (!solver.isProvenOptimal()) throw InternalError("CBC could not solve the linear relaxation");
  tell({std::nullopt, whole_bound(task, solver.getObjValue())});

  CbcModel model(solver);
  CbcSolverUsefulData data;
  CbcMain0(model, data);
  const Reporter reporter(task, tell);
  model.passInEventHandler(&reporter);

  const double gain = least_gain * static_cast<double>(task.model.step);
  // Preprocessing can call a feasible model infeasible (coin-or/Cbc issues 740 and 749), which here
  // would pass for a proof.
  std::vector<std::string> words{
      "mfasp", "-log", "0", "-preprocess", "off", "-increment", std::to_string(gain)};
  if (task.to_beat != unreachable) {
    const auto known = static_cast<double>(task.to_beat - task.model.constant);
    words.insert(words.end(), {"-cutoff", std::to_string(known - gain)});
  }
  words.insert(words.end(), {"-solve", "-quit"});

  std::vector<const char*> arguments;
  arguments.reserve(words.size());
  for (const std::string& word : words) arguments.push_back(word.c_str());
  CbcMain1(
      static_cast<int>(arguments.size()), arguments.data(), model, [](CbcModel*, int) { return 0; },
      data);

  if (model.isProvenOptimal() && model.bestSolution() != nullptr) {
    const Amount value = std::llround(model.getObjValue()) + task.model.constant;
    tell({rounded(task, model.bestSolution()), std::min(value, task.to_beat), true});
  } else if (model.isProvenInfeasible() && task.to_beat != unreachable) {
    tell({std::nullopt, task.to_beat, true});
  } else {
    throw InternalError("CBC stopped without an answer");
  }
}

}  // namespace

void run_cbc(const MilpTask& task, const TellMilpNews& tell) {
  if (!numerical_risk(task.model)) {
    branch_and_cut(task, tell);
    return;
  }
  branch_and_cut(task, [&](const MilpNews& news) {
    if (news.solution) tell({news.solution, std::nullopt});
  });
}

}  // namespace mfasp
