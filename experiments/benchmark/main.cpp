// The benchmark, which prints the tables of docs/benchmark.md.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>

#include "core/fraction.hpp"
#include "core/linux/process.hpp"
#include "core/temporary_folder.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/benchmark/tables/gap_panel.hpp"
#include "experiments/benchmark/tables/hardness_panel.hpp"
#include "experiments/benchmark/tables/matching.hpp"
#include "experiments/benchmark/tables/scale.hpp"
#include "experiments/benchmark/tables/searches.hpp"
#include "experiments/benchmark/tables/shapes.hpp"
#include "experiments/benchmark/tables/solving.hpp"
#include "experiments/benchmark/timing.hpp"

namespace {

using namespace mfasp;
using namespace mfasp::benchmark;

struct Table {
  std::string_view name;
  void (*print)(const Setting&);
};

// The matchings come last: they load graphs into this process, which would inflate the peak memory
// that its later children report.
constexpr std::array<Table, 13> tables{{{"files", files},
                                        {"growth", growth},
                                        {"blocks", blocks},
                                        {"regular", regular},
                                        {"census", census},
                                        {"reductions", reductions},
                                        {"pace", pace},
                                        {"shapes", shapes},
                                        {"kernels", kernels},
                                        {"unicost", unicost},
                                        {"coverage", coverage},
                                        {"networks", networks},
                                        {"matching", matching}}};

void run(const Setting& setting, std::vector<std::string> names) {
  if (names.size() >= 2 && among(names[0], {"hardness", "effort"})) {
    const double seconds = names.size() > 2 ? parse_fraction(names[2]).approximate() : cap_seconds;
    if (names[0] == "effort") {
      effort(names[1], seconds);
    } else {
      hardness(names[1], seconds,
               {names.size() > 3 ? names.begin() + 3 : names.end(), names.end()});
    }
    return;
  }
  if (names.size() == 2 && names[0] == "graphs") {
    graphs_in(setting, names[1]);
    return;
  }
  if (names.empty()) names = names_of(tables);
  for (const std::string& name : names) {
    choose("table (or 'graphs FOLDER', or 'hardness|effort PRESET|SPEC [SECONDS]')", name,
           names_of(tables));
  }
  for (const Table& table : tables) {
    if (std::ranges::count(names, table.name) > 0) table.print(setting);
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const TemporaryFolder scratch;
    const char* const data = std::getenv("MFASP_DATA");
    run({std::filesystem::path(own_program()).parent_path() / "mfasp", data == nullptr ? "" : data,
         scratch.path()},
        {argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << "mfasp_benchmark: " << error.what() << '\n';
    return 1;
  }
}
