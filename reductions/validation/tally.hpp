// Adding up the decisions of a validation, and putting them in words.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "core/index.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/decide.hpp"

namespace mfasp {

class CaseTally {
 public:
  /// `size` is that of the case's source.
  void count(CaseDecision decision, Index size);

  [[nodiscard]] bool has_counterexample() const { return report_.counterexample.has_value(); }

  /// `size_name` says what a size counts, and `tried` which sources were tried.
  [[nodiscard]] Validation report(const std::string& size_name, const std::string& tried) const;

 private:
  [[nodiscard]] std::string covered(const std::string& size_name, const std::string& tried) const;
  [[nodiscard]] std::string answered() const;

  Validation report_;
  Index largest_size_ = 0;
  std::size_t upper_claims_ = 0;
  std::size_t lower_claims_ = 0;
  std::size_t infinite_ratios_ = 0;
  std::optional<BackRatio> worst_;
};

}  // namespace mfasp
