#include "experiments/run/report/merge.hpp"

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/run/false_claims.hpp"
#include "experiments/run/result.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

struct ResultsTable {
  fs::path path;
  std::vector<RunResult> results;
};
using ResultsTables = std::vector<ResultsTable>;

ResultsTables read_tables(const std::vector<std::string>& paths, const std::string& encoding) {
  ResultsTables all;
  std::set<fs::path> seen;
  for (const std::string& path : paths) {
    all.push_back({path, read_results_table(path, encoding)});
    const bool is_new = seen.insert(fs::weakly_canonical(path)).second;
    if (!is_new) throw InputError("given twice").at(path);
  }
  return all;
}

/// Names two rows that differ in this limit, if any do. A row without it says nothing.
template <typename Limit>
std::optional<std::string> difference_in(const ResultsTables& all,
                                         std::optional<Limit> RunResult::*limit, const char* what,
                                         const char* unit) {
  const auto statement = [&](const RunResult& result) {
    const bool has_none = result.*limit == Limit(0);
    return concat(result.place, " has ", has_none ? "none" : tables::text_of(result.*limit) + unit);
  };

  const RunResult* first = nullptr;
  for (const ResultsTable& table : all) {
    for (const RunResult& result : table.results) {
      if (!(result.*limit)) continue;
      if (first == nullptr) first = &result;
      if (result.*limit == first->*limit) continue;
      return concat("these runs differ in their ", what, ": ", statement(*first), " and ",
                    statement(result));
    }
  }
  return std::nullopt;
}

/// A solver that read several models gets the model after its name.
void name_models(ResultsTables& all) {
  std::map<std::string, std::set<std::string>> models;
  for (const ResultsTable& table : all) {
    for (const RunResult& result : table.results) models[result.solver].insert(result.model);
  }

  for (ResultsTable& table : all) {
    for (RunResult& result : table.results) {
      if (models[result.solver].size() > 1 && !result.model.empty()) {
        result.solver += concat(" (", result.model, ')');
      }
    }
  }
}

/// The names under which two tables have results for one instance.
std::set<std::string> clashing_names(const ResultsTables& all) {
  std::map<std::pair<std::string, std::string>, const ResultsTable*> first_table;
  std::set<std::string> names;
  for (const ResultsTable& table : all) {
    for (const RunResult& result : table.results) {
      const std::pair run(result.solver, result.file);
      first_table.try_emplace(run, &table);
      if (first_table.at(run) != &table) names.insert(result.solver);
    }
  }
  return names;
}

/// Its folder, unless the table has a name of its own.
std::string origin_of(const fs::path& path) {
  const bool has_usual_name = path.filename() == results_table_name;
  return has_usual_name && path.has_parent_path() ? path.parent_path() : path;
}

}  // namespace

MergedResults merge_results(const std::vector<std::string>& paths, const std::string& encoding,
                            bool mixed_limits) {
  ResultsTables all = read_tables(paths, encoding);
  MergedResults merged;
  for (const auto& difference :
       {difference_in(all, &RunResult::time_limit, "time limit", " s"),
        difference_in(all, &RunResult::memory_limit, "memory limit", " MB")}) {
    if (!difference) continue;
    if (all.size() > 1 && !mixed_limits) {
      throw InputError(*difference, "--mixed-limits compares them all the same");
    }
    merged.notices.push_back(*difference);
  }

  name_models(all);
  const std::set<std::string> clashing = clashing_names(all);
  for (const std::string& name : clashing) {
    merged.notices.push_back(
        concat("solver ", in_quotes(name),
               " ran on one instance in several folders, and is listed for each"));
  }

  for (ResultsTable& table : all) {
    for (RunResult& result : table.results) {
      if (clashing.contains(result.solver)) result.solver += " in " + origin_of(table.path);
      merged.results.push_back(std::move(result));
    }
    table.results = std::vector<RunResult>();
  }
  mark_false_claims(merged.results);
  return merged;
}

}  // namespace mfasp
