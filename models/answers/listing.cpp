#include "models/answers/listing.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

/// Ten times the loosest default tolerance of the solvers that we read, which is Gurobi's.
Fraction solver_tolerance() { return {1, 10'000}; }

Fraction magnitude(const Fraction& value) { return value < 0 ? 0 - value : value; }

Fraction snapped(const Fraction& value) {
  if (value.denominator() == 1) return value;
  const Fraction above = magnitude(value) + Fraction(1, 2);
  const Fraction nearest = (value < 0 ? -1 : 1) * (above.numerator() / above.denominator());
  return magnitude(value - nearest) <= solver_tolerance() ? nearest : value;
}

}  // namespace

std::string_view last_word(std::string_view line) {
  return line.substr(line.find_last_of(" \t:=") + 1);
}

Listing::Listing(const Model& answered, Input& file)
    : model(answered), input(file), values_(model.columns.size()), given_(values_.size(), 0) {
  const std::string_view text = input.peek_all();
  if (!text.ends_with('\n')) {
    open_line_ = 1 + static_cast<std::size_t>(std::ranges::count(text, '\n'));
  }
  for (Index at = 0; at < model.columns.size(); ++at) position_.emplace(model.columns[at], at);
}

std::string_view Listing::next_line(const std::string& awaited) {
  for (std::string_view line; input.next_line(line);) {
    if (!trim(line).empty()) return trim(line);
  }
  cut_short("it ends before " + awaited);
}

void Listing::require_whole_line() const {
  if (open_line_ != 0 && input.line_number() == open_line_) cut_short("it ends inside this line");
}

void Listing::malformed(const std::string& cause, const std::string& advice) const {
  require_whole_line();
  input.fail(cause, advice);
}

void Listing::cut_short(const std::string& sign) const {
  input.fail("the answer is cut short: " + sign, "let the solver finish writing it");
}

void Listing::other_model(const std::string& sign) const {
  malformed(
      concat("this answers another model, not the ", model.name, " model of this input: ", sign),
      "give the input and the --model that were exported");
}

void Listing::infeasible() const {
  input.fail(
      "the solver says that the model is infeasible. No exported model is, so it solved another "
      "or erred");
}

void Listing::no_solution(std::string_view status) const {
  require_whole_line();
  const InputError error(concat("the solver has no solution yet (", in_quotes(status), ')'),
                         "give it more time");
  throw NoSolutionYet(error.at(input.place(input.line_number())));
}

void Listing::wrong(const std::string& cause) const {
  if (open_line_ != 0) cut_short("it ends inside this line");
  if (!stopped.empty() && given_.back() != 0) no_solution(stopped);

  std::string advice;
  if (!identified_) {
    advice = "the file may be cut short, or answer another model";
  } else if (sparse) {
    advice = "the file may be cut short";
  }
  throw InputError(concat("these values are no solution of the ", model.name, " model: ", cause),
                   suspicion.value_or(advice))
      .at(input.name());
}

Fraction Listing::number(std::string_view text) const {
  try {
    return parse_fraction(text, true);
  } catch (const InputError& error) {
    malformed(error.cause(), error.advice());
  }
}

void Listing::set(std::string_view column, std::string_view value) {
  if (const auto known = position_.find(column); known != position_.end()) {
    identified_ = identified_ || (model.divisor == 1 && column == model.columns.back());
    set(known->second, value);
    return;
  }
  // A solver that read OPB knows the columns by their numbers.
  const auto place = model.divisor == 1 && column.starts_with('x')
                         ? parse_unsigned(column.substr(1))
                         : std::nullopt;
  if (!place) other_model("that has no column " + in_quotes(column));
  set(*place - 1, value);
}

void Listing::set(std::size_t position, std::string_view value) {
  if (position >= values_.size()) other_model("that has " + counted(values_.size(), "column"));
  if (given_[position] != 0) {
    malformed(concat("column ", model.columns[position], " is given twice"));
  }
  given_[position] = 1;
  values_[position] = snapped(number(value));
}

void Listing::declare_columns(std::string_view count) const {
  if (parse_unsigned(count) != values_.size()) {
    other_model(concat("that has ", counted(values_.size(), "column"), ", not ", in_quotes(count)));
  }
}

/// Exact unless the row has a continuous column, whose value the way back does not rely on.
void Listing::check_row(Index at) const {
  const Milp::Row& row = model.milp.rows[at];
  Fraction excess = 0 - Fraction(row.bound);
  Wide loose = 0;
  for (const auto [column, factor] : row.terms) {
    if (values_[column] != 0) excess = excess + values_[column] * factor;
    if (!model.milp.columns[column].integer) loose += std::abs(factor);
  }
  const bool off = (excess > 0 && row.sense != Milp::Sense::at_least) ||
                   (excess < 0 && row.sense != Milp::Sense::at_most);
  if (off && magnitude(excess) > solver_tolerance() * 2 * loose) {
    wrong(concat("they break row c", at + 1));
  }
}

std::pair<Values, Fraction> Listing::checked() const {
  Fraction objective;
  for (Index at = 0; at < values_.size(); ++at) {
    const Milp::Column& column = model.milp.columns[at];
    const Fraction& value = values_[at];
    // The last column is never 0.
    if (given_[at] == 0 && (!sparse || at + 1 == values_.size())) {
      cut_short(concat("it has no value for column ", model.columns[at],
                       identified_ ? "" : ", unless it answers another model"));
    }
    if (value < 0 || value > column.upper || (column.integer && value.denominator() != 1)) {
      wrong(concat("column ", model.columns[at], " is ", to_string(value), ", and must be a ",
                   column.integer ? "whole " : "", "number from 0 to ", column.upper));
    }
    if (value != 0) objective = objective + value * Fraction(column.cost, model.divisor);
  }
  for (Index at = 0; at < model.milp.rows.size(); ++at) check_row(at);

  // Solvers print at least seven digits, and no two costs are closer than 1/2.
  const Fraction slack = Fraction(1, 5) + magnitude(objective) / 1'000'000;
  if (objective_ && magnitude(*objective_ - objective) > slack) {
    wrong(concat("their objective is ", to_string(objective), ", and the file states ",
                 to_string(*objective_)));
  }
  return {values_, objective};
}

}  // namespace mfasp
