#include <filesystem>

#include "experiments/corpus/corpus.hpp"
#include "io/graph_file.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/solution_file.hpp"
#include "reductions/instance.hpp"
#include "solver/stability.hpp"

namespace mfasp {
namespace {

void check_reference(const std::string& path, const Graph& graph, const Row& row) {
  Input input(path);
  SolutionFile file = read_solution(input, graph, Names());
  auto violation = certify(graph, file.solution, Names());
  if (!violation) violation = file.misstatement(Names());
  if (violation) throw InputError(path + ": " + *violation);
  const Fraction cost = file.solution.cost();
  require(cost == row.number("reference_cost") && cost >= row.number("upper_bound"),
          concat(path, ": its cost of ", to_string(cost), " is not the manifest's"));
}

void check_record(const std::string& path, const Graph& graph) {
  Input input(path);
  require(Instance(read_record(input).recipe, 2 * graph.edge_count() + 1000).graph == graph,
          path + ": it describes another graph");
}

void check_row(const std::string& folder, const Row& row, std::vector<std::string>& damage) {
  const auto attempt = [&](const std::string& path, const auto& check) {
    try {
      require(std::filesystem::exists(path), path + ": missing");
      check();
      return true;
    } catch (const InputError& error) {
      const std::string cause = error.what();
      damage.push_back(cause.starts_with(folder) ? cause : concat(path, ": ", cause));
      return false;
    }
  };
  const std::string path = folder + '/' + row["file"];
  Graph graph;
  const bool readable = attempt(path, [&] {
    require(sha256_of_file(path) == row["sha256"], "its SHA-256 is not the manifest's");
    Input input(path);
    graph = read_one_graph(input).graph;
    require(row.number("vertices") == Fraction(graph.vertex_count()) &&
                row.number("edges") == Fraction(graph.edge_count()) &&
                row.number("tutte_set") == Fraction(decompose(graph).tutte_set.size()),
            "its sizes are not the manifest's");
  });
  const std::string solution = folder + '/' + row["solution"];
  const std::string record = folder + '/' + row["record"];
  if (readable) attempt(solution, [&] { check_reference(solution, graph, row); });
  if (readable && !row["record"].empty()) attempt(record, [&] { check_record(record, graph); });

  const std::string receipt_file = receipt_path(folder, std::filesystem::path(path).stem());
  attempt(receipt_file, [&] {
    const Row receipt = read_row(receipt_file, corpus_version).value_or(Row());
    require(!receipt.values.empty(), "it cannot be read");
    for (const std::string& column : manifest_columns()) {
      const bool numbers =
          is_number(receipt[column]) && is_number(row[column]) && column != "sha256";
      require(
          numbers ? receipt.number(column) == row.number(column) : receipt[column] == row[column],
          concat(row.place, ": the ", column, " of ", row["file"], " was ",
                 in_quotes(receipt[column]), " when it was built"));
    }
    const bool named = !damage.empty() && damage.back().starts_with(record);
    require(named || row["record"].empty() || sha256_of_file(record) == receipt["record_sha256"],
            record + ": changed since it was built");
  });
}

}  // namespace

std::vector<std::string> check_corpus(const std::string& folder, const Advance& advance) {
  const std::vector<Row> rows = read_manifest(folder);
  std::vector<std::string> damage;
  std::map<std::string, std::size_t> listed;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    advance(at, rows.size());
    check_row(folder, rows[at], damage);
    if (++listed[std::filesystem::path(rows[at]["file"]).stem()] == 2)
      damage.push_back(rows[at].place + ": " + rows[at]["file"] + " is listed twice");
  }
  for (const std::string& name : names_with_receipts(folder)) {
    if (!listed.contains(name))
      damage.push_back(
          concat(folder, "/manifest.csv: instances/", name, ".col was built but is not listed"));
  }
  return damage;
}

}  // namespace mfasp
