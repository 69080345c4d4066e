// The cases of a validation, in their order: all small sources by size, k and edges, and then
// larger ones, each in a numbering that the seed decides; or else the caller's sources, as they
// are.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

class Cases {
 public:
  /// How far the cases have come.
  struct Reach {
    /// All shapes up to this size are out, and so many cases of the next.
    Index size = 0;
    std::size_t shapes = 0;
    std::size_t partial = 0;
    std::size_t larger = 0;
    std::size_t given = 0;
    bool all_given = false;
  };

  Cases(const SourceProblem& problem, const ValidateOptions& options, const Stop& stop);

  /// Nothing once all are out, or the time is up.
  [[nodiscard]] std::optional<Source> next();
  [[nodiscard]] const Reach& reach() const { return reach_; }
  [[nodiscard]] std::string describe(const Reach& reach) const;

 private:
  /// Each puts the cases of one more source in pending_, or says that there is none.
  bool take_given();
  bool take_small();
  bool take_larger();
  [[nodiscard]] bool is_wanted(const Source& source) const;

  const SourceProblem& problem_;
  const ValidateOptions& options_;
  Stop stop_;
  Stop small_stop_;
  Random numbering_;
  Random random_;
  Reach reach_;
  /// The next is the last.
  Sources pending_;
  bool in_small_ = true;
  /// The shapes of one size, and the next case among them.
  Sources shapes_;
  Index size_ = 0;
  std::size_t at_ = 0;
  Index k_ = 0;
  /// How many larger sources have been drawn since the last one that was wanted.
  std::size_t draws_ = 0;
};

}  // namespace mfasp
