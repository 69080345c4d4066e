// What the tests of `run` share.
#pragma once

#include <map>
#include <string>

#include "experiments/tables/untyped.hpp"
#include "tests/support.hpp"

namespace mfasp {

class Runs : public Scratch {
 protected:
  void build(const std::string& spec) {
    write("my.spec", spec);
    ok("mfasp corpus build my.spec -o 'my corpus'");
  }
  /// Returns the notices. It hides gnuplot, which would take most of the time.
  std::string report(const std::string& arguments) {
    return ok("program=$(command -v mfasp); PATH=/none $program report " + arguments + " 2>&1");
  }
  /// The rows of a table by their solver. Of several, the last counts.
  [[nodiscard]] std::map<std::string, Row> by_solver(const std::string& name) const {
    std::map<std::string, Row> rows;
    for (const Row& row : table(name)) rows[row["solver"]] = row;
    return rows;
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
