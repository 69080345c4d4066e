// Sources that are read from files or pipes while their validation runs.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/stop.hpp"
#include "io/text/input.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

/// The reader's thread may outlive the validation, so its functions must own what they use.
struct SourceFiles {
  using Tell = std::function<void(const std::vector<std::string>&)>;

  std::vector<std::string> paths;
  std::string format;
  /// These two are called on the reader's thread.
  std::function<Input(const std::string& path)> open;
  Tell tell_notices;
  /// Told, when a source is taken, which weights and costs its reader left out.
  Tell tell_ignored;
};

/// For ValidateOptions::sources. The result throws Stopped if `stop` comes while it waits, and an
/// error of the reader once the sources before it are out. `problem` must last until the exit.
[[nodiscard]] std::function<std::optional<Source>()> stream_sources(const SourceProblem& problem,
                                                                    const SourceFiles& files,
                                                                    const Stop& stop);

}  // namespace mfasp
