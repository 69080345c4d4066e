// The values that an answer file lists, as they are gathered and then held against the model.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"

namespace mfasp {

/// What follows the last blank, colon or equals sign.
[[nodiscard]] std::string_view last_word(std::string_view line);

/// The file is sound, and in it the solver says that it has no solution.
class NoSolutionYet : public InputError {
 public:
  explicit NoSolutionYet(const InputError& error) : InputError(error) {}
};

class Listing {
 public:
  Listing(const Model& answered, Input& file);

  /// The next line that is not blank. `awaited` names what the file still owes.
  std::string_view next_line(const std::string& awaited);

  void set(std::string_view column, std::string_view value);
  void set(std::size_t position, std::string_view value);
  void state_objective(std::string_view value) { objective_ = number(value); }
  /// The file says how many columns its model has.
  void declare_columns(std::string_view count) const;

  /// One for each way in which a file can fail to be an answer.
  [[noreturn]] void malformed(const std::string& cause, const std::string& advice = {}) const;
  [[noreturn]] void cut_short(const std::string& sign) const;
  [[noreturn]] void other_model(const std::string& sign) const;
  [[noreturn]] void infeasible() const;
  /// Throws NoSolutionYet.
  [[noreturn]] void no_solution(std::string_view status) const;

  /// The values, once they meet every bound and row, and their objective.
  [[nodiscard]] std::pair<Values, Fraction> checked() const;

  const Model& model;
  Input& input;
  std::string format;
  bool claims_optimal = false;
  /// Whether the format leaves out the columns that are 0.
  bool sparse = false;
  /// The status of a solver that may have been stopped at a point that is no solution, or empty.
  std::string stopped;
  /// What to suspect if the values are no solution, where that is not for the file to tell.
  std::optional<std::string> suspicion;

 private:
  [[nodiscard]] Fraction number(std::string_view text) const;
  [[noreturn]] void wrong(const std::string& cause) const;
  void require_whole_line() const;
  void check_row(Index at) const;

  /// The number of the last line if that has no line break, and else 0.
  std::size_t open_line_ = 0;
  std::unordered_map<std::string_view, Index> position_;
  Values values_;
  std::vector<char> given_;
  /// Whether the file has shown the checksum of this very model.
  bool identified_ = false;
  std::optional<Fraction> objective_;
};

}  // namespace mfasp
