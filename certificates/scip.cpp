#include "certificates/scip.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/linux/process.hpp"
#include "core/linux/run_program.hpp"
#include "core/milp.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

/// Parts with this many rows in all are first tried together, without branching. More saves starts
/// of SCIP and files, and wastes more time when one of the parts needs a search.
constexpr std::size_t most_rows = 5000;
constexpr double seconds_between_reports = 0.4;

/// Presolving, cuts, conflicts and propagation each leave gaps in the proof. With the optimum
/// known, heuristics are of no use. Strong branching costs more than it saves. A scaled objective
/// would not be the model's.
constexpr const char* settings =
    "set exact enable TRUE set certificate filename proof.vipr set presolving maxrounds 0 set "
    "separating emphasis off set conflict enable FALSE set propagating maxrounds 0 set propagating "
    "maxroundsroot 0 set heuristics emphasis off set branching relpscost initcand 0 "
    "set misc scaleobj FALSE ";

using Rows = std::vector<Milp::Row>;

/// The smallest part comes first. The row that fixes the constant's column is in none.
std::vector<Rows> parts_of(const Milp& milp) {
  boost::disjoint_sets_with_storage<> joined(milp.columns.size());
  for (const Milp::Row& row : milp.rows) {
    for (const Milp::Term term : row.terms) joined.union_set(term.column, row.terms[0].column);
  }
  std::vector<Rows> parts(milp.columns.size());
  for (const Milp::Row& row : milp.rows) parts[joined.find_set(row.terms[0].column)].push_back(row);
  parts.pop_back();
  std::erase_if(parts, [](const Rows& rows) { return rows.empty(); });
  std::ranges::stable_sort(parts, {}, &Rows::size);
  return parts;
}

/// Whether each of its columns is at its cheaper value, so that the part needs no proof.
bool is_plainly_optimal(const Rows& part, const Milp& milp, const Values& point) {
  const auto at_cheaper_value = [&](Milp::Term term) {
    const Amount cost = milp.columns[term.column].cost;
    return point[term.column] != 0 ? cost <= 0 : cost >= 0;
  };
  return std::ranges::all_of(
      part, [&](const Milp::Row& row) { return std::ranges::all_of(row.terms, at_cheaper_value); });
}

std::string find_scip() {
  std::optional<std::string> scip = find_program("scip");
  if (!scip) scip = find_program(std::filesystem::path(own_program()).replace_filename("scip"));
  if (!scip) {
    throw InputError("this proof needs SCIP 10 as scip on the PATH",
                     "run micromamba create -p ~/solvers -c conda-forge scip, and add "
                     "~/solvers/bin to the PATH");
  }
  return std::filesystem::absolute(*scip);
}

/// They are counted from 1.
std::string proof_path(const std::string& folder, Index number) {
  return number == 1 ? folder + "/proof.vipr" : concat(folder, "/proof-", number, ".vipr");
}

/// The least that the columns could cost if there were no rows.
Amount trivial_bound(const Milp& milp) {
  return -std::ranges::count(milp.columns, -1, &Milp::Column::cost);
}

/// The lines of SCIP's log such as "SCIP Status : ...", and as "bound" the last one in its table.
std::map<std::string, std::string> read_log(const std::string& folder) {
  std::map<std::string, std::string> facts;
  std::ifstream file(folder + "/scip.log");
  for (std::string line; std::getline(file, line) && !file.eof();) {
    if (const auto sides = split(line, ':'); sides.size() == 2) {
      facts.emplace(trim(sides[0]), trim(sides[1]));
    }
    // The table ends with the two bounds, the gap and the share that is done.
    if (const auto cells = split(line, '|'); cells.size() > 4 && is_number(trim(cells.end()[-4]))) {
      facts["bound"] = cells.end()[-4];
    }
  }
  return facts;
}

/// Writes some parts as one model, and our point in it. Returns the trivial bound and our value.
std::pair<Amount, Amount> write_parts(const Model& whole, const Values& point,
                                      std::span<const Rows> parts, const std::string& folder) {
  Model model;
  for (const Rows& rows : parts) std::ranges::copy(rows, std::back_inserter(model.milp.rows));
  std::map<Index, Index> position;
  std::string ours;
  Amount value = 0;
  for (Milp::Row& row : model.milp.rows) {
    for (auto& [column, factor] : row.terms) {
      if (!position.contains(column)) {
        position[column] = model.binary(whole.columns[column], whole.milp.columns[column].cost);
        ours += whole.columns[column] + (point[column] != 0 ? " 1\n" : " 0\n");
        value += point[column] != 0 ? whole.milp.columns[column].cost : 0;
      }
      column = position[column];
    }
  }
  // In exact mode, SCIP reads an LP file far more slowly.
  format_for("structural", "mps").save(folder + "/model.mps", model);
  write_file(folder + "/ours.sol", ours);
  return {trivial_bound(model.milp), value};
}

}  // namespace

void write_empty_proof(const std::string& path) {
  write_file(path, "VER 1.0 VAR 0 INT 0 OBJ min 0 CON 0 0\nRTP range 0 inf\nSOL 0\nDER 0\n");
}

ProofAttempt prove(const Model& model, const Values& point, const std::string& folder,
                   const Stop& stop, const std::function<void(Amount)>& reached) {
  Index earlier = 1;
  while (std::filesystem::remove(proof_path(folder, earlier))) ++earlier;

  std::vector<Rows> all = parts_of(model.milp);
  std::erase_if(all, [&](const Rows& part) { return is_plainly_optimal(part, model.milp, point); });
  if (all.empty()) {
    write_empty_proof(proof_path(folder, 1));
    return {};
  }

  const std::string scip = find_scip();
  const std::string work = folder + "/scip";
  Amount bound = model.milp.columns.back().cost + trivial_bound(model.milp);

  std::size_t most_parts = all.size();
  Index proofs = 0;
  for (std::span<const Rows> left = all; !left.empty();) {
    reached(bound);
    std::size_t count = 1;
    std::size_t rows = left[0].size();
    while (count < std::min(most_parts, left.size()) && rows + left[count].size() <= most_rows) {
      rows += left[count++].size();
    }
    std::filesystem::remove_all(work);
    make_directory(work);
    const auto [trivial, ours] = write_parts(model, point, left.first(count), work);

    const auto report = [&, others = bound - trivial, watch = Stopwatch()](std::size_t) mutable {
      if (watch.seconds() < seconds_between_reports) return false;
      watch.lap();
      const std::string found = read_log(work)["bound"];
      if (!found.empty()) reached(others + std::llround(std::stod(found) + 0.49));
      return false;
    };
    // SCIP overruns its own time limit and ignores SIGTERM, so it is killed. It stops by itself at
    // the first point that is better than ours.
    const std::string commands =
        concat(settings, count > 1 ? "set limits nodes 1 " : "", "set limits primal ", ours - 1,
               " read model.mps read ours.sol optimize write solution scip.sol quit");
    const Finished finished = run_contained(
        {"/bin/sh", "-c", R"(cd "$0" && exec "$1" -c "$2" >scip.log)", work, scip, commands}, stop,
        report);
    if (finished.stopped) return {"SCIP was stopped"};
    auto log = read_log(work);
    const bool needs_search = count > 1 && log["SCIP Status"].ends_with("[node limit reached]");
    most_parts = needs_search ? count / 2 : 2 * count;
    if (needs_search) continue;

    const std::string& theirs = log["Exact Primal Bound"];
    if (finished.status != 0 || theirs.empty()) {
      return {concat(scip, " gave no exact answer (status ", finished.status,
                     "); its exact mode came with version 10\n", last_words(finished.error))};
    }
    if (theirs != std::to_string(ours)) {
      return {.failure = concat("SCIP and solve DISAGREE: for a part of the model, SCIP has ",
                                in_quotes(theirs), " and solve has ", ours),
              .found_cheaper = true};
    }
    ++proofs;
    std::filesystem::rename(work + "/proof.vipr", proof_path(folder, proofs));
    bound += ours - trivial;
    left = left.subspan(count);
  }
  std::filesystem::remove_all(work);
  return {};
}

}  // namespace mfasp
