#include "experiments/corpus/check.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/require.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "experiments/advance.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/model_list.hpp"
#include "experiments/corpus/receipt.hpp"
#include "experiments/sha256.hpp"
#include "experiments/tables/values.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/reduced_graph.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;
using Damage = std::vector<InputError>;

AnyGraph checked_graph(const std::string& path, const CorpusInstance& instance) {
  if (sha256_of_file(path) != instance.sha256) {
    throw InputError("its SHA-256 is not the manifest's");
  }

  AnyGraph graph = read_instance_graph(path);
  const ExactSize size = graph.size();
  const Amount tutte_set = DecomposedGraph(graph).counts().tutte_set;
  if (instance.vertices != BigCount{size.vertices} || instance.edges != BigCount{size.edges} ||
      instance.tutte_set != static_cast<std::uint64_t>(tutte_set)) {
    throw InputError("its sizes are not the manifest's");
  }
  return graph;
}

void check_reference(const std::string& path, const AnyGraph& graph,
                     const CorpusInstance& instance) {
  Input input(path);
  const CheckedSolution checked = check_solution(input, {.graph = graph});
  if (checked.violation) throw InputError(*checked.violation);

  const Fraction cost = checked.cost();
  if (cost != instance.reference_cost || cost < instance.upper_bound) {
    throw InputError(concat("its cost of ", to_string(cost), " is not the manifest's"));
  }
}

void check_record(const std::string& path, const AnyGraph& graph) {
  Input input(path);
  const CheckedRecord record = read_checked_record(input);
  // The sizes come first, so that the record of a far larger graph is not built.
  const bool same = record.record.size.edges == graph.size().edges &&
                    record.build(graph.form(), any_number_of_edges).graph().same_as(graph);
  require(same, "it describes another graph");
}

/// Runs the check of one file, and notes what it throws. Returns whether the file passed.
bool passes(const std::string& path, Damage& damage, const std::function<void()>& check) {
  try {
    if (!fs::exists(path)) throw InputError("missing");
    check();
    return true;
  } catch (const InputError& error) {
    damage.push_back(error.at(path));
    return false;
  }
}

void check_instance(const std::string& corpus, const CorpusInstance& instance, Damage& damage) {
  const std::string file = corpus + '/' + instance.file;
  const std::string solution = corpus + '/' + instance.solution;
  const std::string record = corpus + '/' + instance.record;

  // A record is named only once, so its hash is compared only if nothing else is wrong with it.
  bool compare_record = !instance.record.empty();
  AnyGraph graph;
  if (passes(file, damage, [&] { graph = checked_graph(file, instance); })) {
    passes(solution, damage, [&] { check_reference(solution, graph, instance); });
    if (compare_record) {
      compare_record = passes(record, damage, [&] { check_record(record, graph); });
    }
  }

  passes(receipt_path(corpus, instance.stem()), damage, [&] {
    const std::optional<Receipt> receipt = read_receipt(corpus, instance.stem());
    if (!receipt) throw InputError("it cannot be read");
    require_unchanged(instance, receipt->instance);
    if (compare_record && sha256_of_file(record) != receipt->record_sha256) {
      throw InputError("changed since it was built").at(record);
    }
  });
}

void check_models(const std::string& corpus, const std::vector<CorpusInstance>& manifest,
                  Damage& damage) {
  for (const ListedModel& model : read_model_list(corpus, &damage)) {
    const std::string path = corpus + '/' + model.file;
    if (sha256_of_file(path) != model.sha256) {
      damage.push_back(InputError("missing, or its SHA-256 is not that of models.csv").at(path));
    }

    const auto instance = std::ranges::find(manifest, model.instance, &CorpusInstance::file);
    if (instance == manifest.end()) {
      damage.push_back(InputError("the manifest does not list " + model.instance).at(model.place));
    } else if (model.optimum != model_optimum(model.model, *instance)) {
      const std::string cause =
          concat("the optimum of ", model.file, " does not follow from the manifest's");
      damage.push_back(InputError(cause).at(model.place));
    }
  }
}

}  // namespace

CheckedCorpus check_corpus(const std::string& corpus, const std::string& encoding,
                           const Advance& advance) {
  Damage damage;
  const std::vector<CorpusInstance> manifest = read_manifest(corpus, encoding, &damage);

  std::map<std::string, std::size_t> times_listed;
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    advance(at, manifest.size());
    const CorpusInstance& instance = manifest[at];
    check_instance(corpus, instance, damage);

    ++times_listed[instance.stem()];
    if (times_listed[instance.stem()] == 2) {
      damage.push_back(InputError(instance.file + " is listed twice").at(instance.place));
    }
  }

  for (const std::string& stem : stems_with_receipts(corpus)) {
    if (times_listed.contains(stem)) continue;
    const bool in_blocks = fs::exists(corpus + '/' + graph_file(stem, Form::blocks));
    const std::string cause =
        graph_file(stem, in_blocks ? Form::blocks : Form::listed) + " was built but is not listed";
    damage.push_back(InputError(cause).at(manifest_path(corpus)));
  }

  check_models(corpus, manifest, damage);
  return {manifest, damage};
}

}  // namespace mfasp
