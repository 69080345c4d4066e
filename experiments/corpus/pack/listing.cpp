#include "experiments/corpus/pack/listing.hpp"

#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"
#include "experiments/tables/format.hpp"

namespace mfasp {

void write_pack_listing(const std::string& folder, const std::vector<PackedModel>& models) {
  using tables::column;
  const auto of_instance = [](const char* name, auto field) {
    return tables::within(&PackedModel::instance, column(name, field));
  };
  const tables::Format<PackedModel> format{
      .columns =
          {
              column("file", &PackedModel::file),
              column("solution", &PackedModel::solution),
              column("optimum", &PackedModel::optimum),
              column("solution_value", &PackedModel::solution_value),
              column("rows", &PackedModel::rows),
              column("columns", &PackedModel::columns),
              column("model", &PackedModel::model),
              column("format", &PackedModel::format),
              of_instance("family", &CorpusInstance::family),
              of_instance("parameters", &CorpusInstance::parameters),
              of_instance("seed", &CorpusInstance::seed),
              of_instance("known_by", &CorpusInstance::known_by),
              of_instance("proof", &CorpusInstance::proof),
              of_instance("ignored", &CorpusInstance::ignored),
              of_instance("credit", &CorpusInstance::credit),
              of_instance("graph", &CorpusInstance::file),
              tables::version_column<PackedModel>(corpus_version),
          },
      .required = {},
      .version = corpus_version};
  tables::write_rows(folder + "/instances.csv", format, models);
}

}  // namespace mfasp
