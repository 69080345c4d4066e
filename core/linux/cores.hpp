// How many processor cores this process may use.
#pragma once

namespace mfasp {

/// A cluster grants a job some cores of a node, and only those count.
[[nodiscard]] unsigned allowed_cores();

}  // namespace mfasp
