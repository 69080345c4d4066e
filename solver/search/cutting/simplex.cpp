#include "solver/search/cutting/simplex.hpp"

#include <CoinFinite.hpp>
#include <CoinTypes.hpp>
#include <OsiClpSolverInterface.hpp>
#include <OsiSolverParameters.hpp>
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// Clp's code for it. Flow problems are so degenerate that it pays from the start.
constexpr int always_perturb = 50;

}  // namespace

double fraction_of(double value) { return std::abs(value - std::round(value)); }

Simplex::Simplex(const Milp& model)
    : solver_(std::make_unique<OsiClpSolverInterface>()),
      constant_(static_cast<double>(model.constant)) {
  solver_->messageHandler()->setLogLevel(0);
  std::vector<double> upper;
  std::vector<double> cost;
  for (const Milp::Column& column : model.columns) {
    upper.push_back(static_cast<double>(column.upper));
    cost.push_back(static_cast<double>(column.cost));
  }
  const std::vector<CoinBigIndex> starts(cost.size() + 1, 0);
  solver_->loadProblem(static_cast<int>(cost.size()), 0, starts.data(), nullptr, nullptr, nullptr,
                       upper.data(), cost.data(), nullptr, nullptr);
  add_rows(model.rows);
  solver_->setIntParam(OsiMaxNumIterationHotStart, tuning::probe_iterations);
  solver_->setHintParam(OsiDoScale, false, OsiHintTry);
  solver_->getModelPtr()->setPerturbation(always_perturb);
}

Simplex::~Simplex() = default;

void Simplex::add_rows(std::span<const Milp::Row> rows) {
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> columns;
  std::vector<double> factors;
  std::vector<double> lower;
  std::vector<double> upper;
  for (const Milp::Row& row : rows) {
    double largest = 1;
    for (const Milp::Term& term : row.terms) {
      largest = std::max(largest, std::abs(static_cast<double>(term.factor)));
    }
    row_scale_.push_back(1 / largest);

    for (const auto [column, factor] : row.terms) {
      columns.push_back(static_cast<int>(column));
      factors.push_back(static_cast<double>(factor) / largest);
    }
    starts.push_back(static_cast<CoinBigIndex>(factors.size()));
    const double bound = static_cast<double>(row.bound) / largest;
    lower.push_back(row.sense == Milp::Sense::at_most ? -COIN_DBL_MAX : bound);
    upper.push_back(row.sense == Milp::Sense::at_least ? COIN_DBL_MAX : bound);
  }
  solver_->addRows(static_cast<int>(rows.size()), starts.data(), columns.data(), factors.data(),
                   lower.data(), upper.data());
}

void Simplex::remove_rows(const std::vector<Index>& rows) {
  const std::vector<int> numbers(rows.begin(), rows.end());
  solver_->deleteRows(static_cast<int>(numbers.size()), numbers.data());
  for (const Index row : rows) row_scale_[row] = 0;
  std::erase(row_scale_, 0);
}

void Simplex::restrict(Index column, ValueRange range) {
  solver_->setColBounds(static_cast<int>(column), static_cast<double>(range.low),
                        static_cast<double>(range.high));
}

void Simplex::solve(double ceiling) {
  if (!started_) {
    solver_->initialSolve();
    started_ = true;
    return;
  }
  solver_->setDblParam(OsiDualObjectiveLimit, ceiling - constant_);
  solver_->resolve();
}

bool Simplex::optimal() const { return solver_->isProvenOptimal(); }

double Simplex::value() const { return solver_->getObjValue() + constant_; }

std::vector<double> Simplex::point() const {
  return {solver_->getColSolution(), solver_->getColSolution() + solver_->getNumCols()};
}

std::vector<double> Simplex::multipliers() const {
  std::vector<double> multipliers = row_scale_;
  const double* prices = solver_->getRowPrice();
  for (std::size_t row = 0; row < multipliers.size(); ++row) multipliers[row] *= prices[row];
  return multipliers;
}

std::vector<double> Simplex::ray() const {
  const std::unique_ptr<const double[]> ray(solver_->getModelPtr()->infeasibilityRay());
  if (!ray) return {};
  std::vector<double> direction = row_scale_;
  for (std::size_t row = 0; row < direction.size(); ++row) direction[row] *= ray[row];
  return direction;
}

std::vector<Index> Simplex::slack_rows(Index first) const {
  std::vector<Index> rows;
  for (Index row = first; row < row_scale_.size(); ++row) {
    const auto status = solver_->getModelPtr()->getRowStatus(static_cast<int>(row));
    if (status == ClpSimplex::basic) rows.push_back(row);
  }
  return rows;
}

void Simplex::tableau_rows(std::span<const Index> columns,
                           const std::function<void(std::span<const double>)>& use) {
  solver_->enableFactorization();
  std::vector<int> basic(row_scale_.size());
  solver_->getBasics(basic.data());

  std::vector<double> multipliers(row_scale_.size());
  for (const Index column : columns) {
    const auto at = std::ranges::find(basic, static_cast<int>(column));
    if (at == basic.end()) continue;
    solver_->getBInvRow(static_cast<int>(at - basic.begin()), multipliers.data());
    for (std::size_t row = 0; row < multipliers.size(); ++row) multipliers[row] *= row_scale_[row];
    use(multipliers);
  }
  solver_->disableFactorization();
}

void Simplex::begin_probes() { solver_->markHotStart(); }

double Simplex::probe(Index column, Amount side) {
  restrict(column, {side, side});
  solver_->solveFromHotStart();
  const bool beyond = solver_->isProvenPrimalInfeasible() || solver_->isDualObjectiveLimitReached();
  const double reached = beyond ? COIN_DBL_MAX : value();
  restrict(column, {0, 1});
  return reached;
}

void Simplex::end_probes() { solver_->unmarkHotStart(); }

Simplex::Basis Simplex::basis() const { return Basis(solver_->getWarmStart()); }

void Simplex::set_basis(const Basis& basis) { solver_->setWarmStart(basis.get()); }

}  // namespace mfasp
