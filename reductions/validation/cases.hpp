// The cases of a validation, in their order. Ours are all small sources by size, k and edges, and
// then larger ones, each in a numbering that the seed decides. The caller's sources come as they
// are.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "mfasp/validate.hpp"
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
    std::map<std::string, std::size_t> larger_by_kind{};
    std::size_t given = 0;
    bool all_given = false;
  };

  Cases(const SourceProblem& problem, const ValidateOptions& options, const Stop& stop);

  /// Nothing once all are out, or the time is up.
  [[nodiscard]] std::optional<Source> next();
  [[nodiscard]] const Reach& reach() const { return reach_; }
  [[nodiscard]] std::string describe(const Reach& reach) const;

 private:
  enum class Phase { given, small, larger };

  /// Each puts the cases of one more source in pending_, or says that there is none.
  bool take_more();
  bool take_given();
  bool take_small();
  bool take_larger();

  [[nodiscard]] std::optional<Source> next_given() const;
  /// Moves on to the next k or size if the shapes are used up. False if none is left.
  bool find_next_shape();
  [[nodiscard]] std::optional<Source> next_wanted();
  [[nodiscard]] bool is_wanted(const Source& source) const;

  const SourceProblem& problem_;
  const ValidateOptions& options_;
  Stop stop_;
  Stop small_stop_;
  Random numbering_;
  Random random_;
  Phase phase_;
  Reach reach_;
  /// The next is the last.
  Sources pending_;
  /// The shapes of one size, and the next case among them.
  Sources shapes_;
  Index size_ = 0;
  std::size_t at_ = 0;
  Index k_ = 0;
  /// How many larger sources have been drawn since the last one that was wanted.
  std::size_t draws_ = 0;
  std::string last_kind_;
};

}  // namespace mfasp
