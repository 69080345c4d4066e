#include "experiments/run/earlier_rows.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

std::vector<RunResult> read_or_move_aside(const std::string& table,
                                          std::vector<std::string>& notices) {
  if (!fs::exists(table)) return {};
  try {
    return read_results_table(table);
  } catch (const InputError& error) {
    std::string aside = table + ".unread";
    while (fs::exists(aside)) aside += '~';
    fs::rename(table, aside);
    notices.push_back(concat("moved the earlier results to ", aside, " (", error.what(), ')'));
    return {};
  }
}

std::tuple<std::string, std::string, std::uint64_t> run_of(const RunResult& row) {
  return {row.solver, row.file, row.repeat.value_or(1)};
}

bool limits_differ(const RunResult& earlier, const RunResult& now) {
  return (earlier.time_limit && earlier.time_limit != now.time_limit) ||
         (earlier.memory_limit && earlier.memory_limit != now.memory_limit);
}

}  // namespace

EarlierRows earlier_rows(const std::string& table, const std::vector<RunResult>& planned) {
  std::set<std::pair<std::string, std::string>> solvers;
  std::set<std::tuple<std::string, std::string, std::uint64_t>> runs;
  std::set<std::string> tasks;
  for (const RunResult& row : planned) {
    tasks.insert(row.task);
    solvers.emplace(row.solver, row.model);
    runs.insert(run_of(row));
  }

  EarlierRows earlier;
  std::size_t dropped = 0;
  for (RunResult& row : read_or_move_aside(table, earlier.notices)) {
    // A name with odd bytes may read back changed, but the key of its task does not.
    if (tasks.contains(row.task)) continue;
    if (!solvers.contains({row.solver, row.model})) {
      earlier.kept.push_back(std::move(row));
    } else if (is_final(row.status) && !runs.contains(run_of(row))) {
      ++dropped;
    }
  }

  if (dropped > 0) {
    earlier.notices.push_back(concat(
        table, " loses ", counted(dropped, "earlier run"),
        " of these solvers, on other instances or repeats; the earlier command restores them"));
  }
  const auto is_unlike = [&](const RunResult& row) { return limits_differ(row, planned.front()); };
  if (!planned.empty() && std::ranges::any_of(earlier.kept, is_unlike)) {
    earlier.notices.push_back(table + " keeps runs of other solvers that had other limits");
  }
  return earlier;
}

}  // namespace mfasp
