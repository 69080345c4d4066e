// A search of a model in a child process. CBC needs that since it is not thread-safe, overruns its
// time limits, prints, takes over SIGINT and can abort. Clp, its simplex method, can abort too.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/linux/child.hpp"

namespace mfasp {

/// Objective values count the model's constant and are whole numbers.
struct MilpNews {
  /// The first columns of a solution, rounded. Only an exact evaluation gives it a value.
  std::optional<std::vector<char>> solution;
  std::optional<Amount> lower_bound;
  /// The search is complete, and lower_bound is the least value, or the one to beat.
  bool finished = false;
  /// The message of an InternalError that ended the search, or empty.
  std::string fault{};
};

using TellMilpNews = std::function<void(const MilpNews&)>;

/// The child runs only when it is asked to.
class MilpProcess {
 public:
  /// `name` is what failure() calls it.
  MilpProcess(std::string name, const std::function<void(const TellMilpNews&)>& search);

  /// Lets it run until it has news, or for `seconds`.
  [[nodiscard]] std::vector<MilpNews> run_for(double seconds);
  [[nodiscard]] bool ended() const { return !child_ || child_->ending(); }
  /// Why it ended before its time, or empty.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  std::string name_;
  std::unique_ptr<Child> child_;
  std::string failure_;
};

}  // namespace mfasp
