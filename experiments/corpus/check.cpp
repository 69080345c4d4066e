#include "core/require.hpp"
#include "core/size.hpp"
#include "experiments/corpus/corpus.hpp"
#include "io/files.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/instance.hpp"

namespace mfasp {
namespace {

void check_reference(const std::string& path, const AnyGraph& graph, const Row& row) {
  Input input(path);
  const CheckedSolution checked = check_solution(input, {.graph = graph});
  if (checked.violation) throw InputError(*checked.violation);
  const Fraction cost = checked.cost();
  require(cost == row.number("reference_cost") && cost >= row.number("upper_bound"),
          concat(path, ": its cost of ", to_string(cost), " is not the manifest's"));
}

void check_record(const std::string& path, const AnyGraph& graph) {
  Input input(path);
  const CheckedRecord record = read_checked_record(input);
  require(record.record.size.edges == graph.size().edges &&
              record.build(graph.form(), any_number_of_edges).graph().same_as(graph),
          path + ": it describes another graph");
}

/// A spreadsheet may have rewritten a number. Sizes can pass what a Fraction reads.
bool same_number(const std::string& a, const std::string& b) {
  constexpr std::size_t most_digits = 26;
  return a == b || (is_number(a) && is_number(b) && std::max(a.size(), b.size()) <= most_digits &&
                    parse_fraction(a) == parse_fraction(b));
}

void check_row(const std::string& folder, const Row& row, std::vector<std::string>& damage) {
  const auto attempt = [&](const std::string& path, const auto& check) {
    try {
      require(fs::exists(path), path + ": missing");
      check();
      return true;
    } catch (const InputError& error) {
      const std::string cause = error.what();
      damage.push_back(cause.starts_with(folder) ? cause : concat(path, ": ", cause));
      return false;
    }
  };
  const std::string path = folder + '/' + row["file"];
  AnyGraph graph;
  const bool readable = attempt(path, [&] {
    require(sha256_of_file(path) == row["sha256"], "its SHA-256 is not the manifest's");
    Input input(path);
    graph = read_any_graph(input);
    const ExactSize size = graph.size();
    require(same_number(row["vertices"], size.vertices) && same_number(row["edges"], size.edges) &&
                row.number("tutte_set") == Fraction(DecomposedGraph(graph).counts().tutte_set),
            "its sizes are not the manifest's");
  });
  const std::string solution = folder + '/' + row["solution"];
  const std::string record = folder + '/' + row["record"];
  if (readable) attempt(solution, [&] { check_reference(solution, graph, row); });
  if (readable && !row["record"].empty()) attempt(record, [&] { check_record(record, graph); });

  const std::string receipt_file = receipt_path(folder, fs::path(path).stem());
  attempt(receipt_file, [&] {
    const Row receipt = read_row(receipt_file, corpus_version).value_or(Row());
    require(!receipt.values.empty(), "it cannot be read");
    for (const std::string& column : manifest_columns()) {
      require(column == "sha256" ? receipt[column] == row[column]
                                 : same_number(receipt[column], row[column]),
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
    if (++listed[fs::path(rows[at]["file"]).stem()] == 2)
      damage.push_back(rows[at].place + ": " + rows[at]["file"] + " is listed twice");
  }
  for (const std::string& name : names_with_receipts(folder)) {
    if (listed.contains(name)) continue;
    const bool blocks = fs::exists(concat(folder, "/instances/", name, ".blocks"));
    damage.push_back(concat(folder, "/manifest.csv: instances/", name, blocks ? ".blocks" : ".col",
                            " was built but is not listed"));
  }
  for (const Row& model : listed_models(folder)) {
    const std::string path = folder + '/' + model["file"];
    if (sha256_of_file(path) != model["sha256"])
      damage.push_back(path + ": missing, or its SHA-256 is not that of models.csv");
    const auto instance =
        std::ranges::find(rows, model["instance"], [](const Row& row) { return row["file"]; });
    if (instance == rows.end()) {
      damage.push_back(model.place + ": the manifest does not list " + model["instance"]);
    } else if (!same_number(model["optimum"], model_optimum(model["model"], *instance))) {
      damage.push_back(concat(model.place, ": the optimum of ", model["file"],
                              " does not follow from the manifest's"));
    }
  }
  return damage;
}

}  // namespace mfasp
