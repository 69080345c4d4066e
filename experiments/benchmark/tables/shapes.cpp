#include "experiments/benchmark/tables/shapes.hpp"

#include <filesystem>
#include <set>
#include <string>

#include "core/text.hpp"
#include "experiments/benchmark/markdown_table.hpp"
#include "experiments/benchmark/setting.hpp"
#include "experiments/benchmark/timing.hpp"
#include "experiments/tables/untyped.hpp"
#include "mfasp/files.hpp"
#include "models/kinds/kernel.hpp"
#include "models/model.hpp"

namespace mfasp::benchmark {
namespace {

/// HiGHS gets less than `solve`, since most of the time of these tables is spent on waiting for it.
constexpr double highs_seconds = 20;

void print_header(const std::string& title) {
  print_table(title + ": seconds for an exact proof on one core",
              {"Graph", "Cost", "Lower bound", "solve", "export", "HiGHS on the kernel model"});
}

Timing print_graph(const Setting& setting, const std::string& path) {
  Timing solved = time_mfasp(
      setting, {"solve", path, "--exact", "--threads", "1", "--time-limit", fixed(cap_seconds, 0)});
  solved.capped = solved.field("cost") != solved.field("lower_bound");
  const Timing exported =
      time_mfasp(setting, {"export", path, "-o", setting.scratch + "/kernel.lp"});

  const Model model = path.ends_with(".blocks") ? kernel_model(read_block_graph(path))
                                                : kernel_model(read_graph(path));
  const Timing highs = time_peer(setting, "highs", model, highs_seconds);
  if (!solved.capped) compare(highs, highs.out, solved.field("cost"), path);
  print_row({file_name(path), solved.field("cost"), solved.field("lower_bound"), solved.text(),
             exported.text(), highs.text()});
  return solved;
}

}  // namespace

void kernels(const Setting& setting) {
  print_header("Wide kernels");
  for (const Row& row : setting.public_rows("kernels/expected.tsv", "file")) {
    print_graph(setting, setting.data + "/kernels/" + row["file"]);
  }
}

void shapes(const Setting& setting) {
  print_header("Narrow and small kernels");
  for (const Row& row : setting.public_rows("shapes/expected.tsv", "file")) {
    const Timing solved = print_graph(setting, setting.data + "/shapes/" + row["file"]);
    compare(solved, solved.field("cost"), row["optimum"], row["file"]);
  }
}

void graphs_in(const Setting& setting, const std::string& folder) {
  print_header("Further kinds");
  const std::set<std::filesystem::path> paths(std::filesystem::directory_iterator(folder), {});
  for (const std::filesystem::path& path : paths) print_graph(setting, path);
}

}  // namespace mfasp::benchmark
