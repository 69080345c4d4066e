// The refusal of a set system where a graph is wanted.
#pragma once

#include <string>

#include "mfasp/error.hpp"

namespace mfasp {

/// Its advice is "'mfasp roundtrip setcover' takes it". If the file could be a graph after all, the
/// advice also says how to read it so. at() and within() give a plain InputError, so catch this
/// first.
class NotAGraph : public InputError {
 public:
  /// The advice is `before`, the command, and `after`.
  NotAGraph(const std::string& place, const std::string& cause, std::string before = {},
            std::string after = {});

  /// The same refusal with another way to take a set system, such as "add reduction=setcover".
  [[nodiscard]] InputError advising_for_sets(const std::string& way) const;

 private:
  std::string before_;
  std::string after_;
};

}  // namespace mfasp
