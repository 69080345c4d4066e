// Making sure that no process that a child started survives.
#pragma once

namespace mfasp {

/// Makes this process the parent of all that its children leave behind, and kills those at its end.
class Reaper {
 public:
  Reaper();
  Reaper(const Reaper&) = delete;
  Reaper& operator=(const Reaper&) = delete;
  ~Reaper();
};

}  // namespace mfasp
