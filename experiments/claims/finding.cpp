#include "experiments/claims/finding.hpp"

#include <string>

#include "core/ensure.hpp"
#include "experiments/claims/claim.hpp"

namespace mfasp {

ClaimVerdict Finding::verdict() const {
  if (violations > 0) return ClaimVerdict::fails;
  return instances > 0 ? ClaimVerdict::holds : ClaimVerdict::untested;
}

bool Finding::is_alarming() const {
  return !claim.is_misprint() && verdict() != ClaimVerdict::holds;
}

std::string name_of(ClaimVerdict verdict) {
  switch (verdict) {
    case ClaimVerdict::holds:
      return "holds";
    case ClaimVerdict::fails:
      return "fails";
    case ClaimVerdict::untested:
      return "untested";
  }
  broken("every verdict has a name");
}

}  // namespace mfasp
