// What the tests of `run` share.
#pragma once

#include <string>

#include "tests/support.hpp"

namespace mfasp {

class Runs : public Scratch {
 protected:
  void build(const std::string& spec) {
    write("my.spec", spec);
    ok("mfasp corpus build my.spec -o 'my corpus'");
  }
  /// Whether any process listed in the file "pids" still runs.
  [[nodiscard]] bool survivors() const {
    return shell(
               "for pid in $(cat pids); do grep -qs '^State:.[^Z]' /proc/$pid/status && exit 0; "
               "done; exit 1")
               .status == 0;
  }
};

}  // namespace mfasp
