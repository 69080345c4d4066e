#include "experiments/corpus/manifest.hpp"

#include <filesystem>
#include <string>
#include <vector>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/spreadsheet.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;
using Column = tables::Column<CorpusInstance>;

/// For a column that only informs its reader. A word of the user's own there is no reason to refuse
/// the corpus. It reads as no value, which `corpus check` then finds to differ from the receipt.
Column lenient(Column strict) {
  strict.read = [read = strict.read](const std::string& cell, CorpusInstance& instance) {
    try {
      read(cell, instance);
    } catch (const InputError&) {
      read("", instance);
    }
  };
  return strict;
}

/// A spreadsheet takes a name such as 007 for a number, and rewrites it.
bool are_same_number(const std::string& a, const std::string& b) {
  try {
    return parse_fraction(a) == parse_fraction(b);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

const std::vector<std::string>& enumerator_names(KnownBy) {
  static const std::vector<std::string> names{"construction", "published", "source solved",
                                              "solved", "bounds only"};
  return names;
}

const std::vector<std::string>& enumerator_names(BoundProof) {
  static const std::vector<std::string> names{"exact", "floating-point", "published"};
  return names;
}

std::string CorpusInstance::stem() const { return fs::path(file).stem(); }

const tables::Format<CorpusInstance>& manifest_format() {
  using tables::column;
  static const tables::Format<CorpusInstance> format{
      .columns =
          {
              column("file", &CorpusInstance::file),
              column("family", &CorpusInstance::family),
              column("parameters", &CorpusInstance::parameters),
              column("seed", &CorpusInstance::seed),
              column("reduction", &CorpusInstance::reduction),
              column("vertices", &CorpusInstance::vertices),
              column("edges", &CorpusInstance::edges),
              column("tutte_set", &CorpusInstance::tutte_set),
              column("optimum", &CorpusInstance::optimum),
              column("lower_bound", &CorpusInstance::lower_bound),
              column("upper_bound", &CorpusInstance::upper_bound),
              lenient(column("known_by", &CorpusInstance::known_by)),
              column("source_optimum", &CorpusInstance::source_optimum),
              column("reference_cost", &CorpusInstance::reference_cost),
              column("sha256", &CorpusInstance::sha256),
              column("record", &CorpusInstance::record),
              column("solution", &CorpusInstance::solution),
              tables::version_column<CorpusInstance>(corpus_version),
              lenient(column("proof", &CorpusInstance::proof)),
              column("name", &CorpusInstance::name),
              column("credit", &CorpusInstance::credit),
              column("stated_optimum", &CorpusInstance::stated_optimum),
              column("ignored", &CorpusInstance::ignored),
          },
      .required = {"file", "family", "sha256"},
      .version = corpus_version};
  return format;
}

std::vector<std::string> sparse_manifest_columns() { return {"record", "source_optimum", "proof"}; }

std::string manifest_path(const std::string& corpus) { return corpus + "/manifest.csv"; }

std::vector<CorpusInstance> read_manifest(const std::string& corpus, const std::string& encoding,
                                          std::vector<InputError>* faults) {
  if (!fs::exists(manifest_path(corpus))) {
    throw InputError("there is no manifest.csv", "'mfasp corpus build' makes or finishes a corpus")
        .at(corpus);
  }
  return tables::read_saved_table(manifest_path(corpus), manifest_format(), encoding, faults);
}

void write_manifest(const std::string& corpus, const std::vector<CorpusInstance>& instances) {
  tables::write_rows(manifest_path(corpus), manifest_format(), instances);
}

void require_unchanged(const CorpusInstance& listed, const CorpusInstance& built) {
  for (const Column& column : manifest_format().columns) {
    const std::string now = column.write(listed);
    const std::string then = column.write(built);
    if (now == then || are_same_number(now, then)) continue;

    throw InputError(concat("the ", column.name, " of ", listed.file, " was ", in_quotes(then),
                            " when it was built"))
        .at(listed.place);
  }
}

}  // namespace mfasp
