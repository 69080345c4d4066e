#include "experiments/corpus/model_list.hpp"

#include <filesystem>
#include <vector>

#include "experiments/corpus/manifest.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/spreadsheet.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

const tables::Format<ListedModel>& list_format() {
  using tables::column;
  static const tables::Format<ListedModel> format{
      .columns =
          {
              column("file", &ListedModel::file),
              column("instance", &ListedModel::instance),
              column("model", &ListedModel::model),
              column("format", &ListedModel::format),
              column("scale", &ListedModel::scale),
              column("optimum", &ListedModel::optimum),
              column("sha256", &ListedModel::sha256),
              tables::version_column<ListedModel>(corpus_version),
          },
      .required = {"file", "instance", "sha256"},
      .version = corpus_version};
  return format;
}

std::string list_path(const std::string& corpus) { return corpus + "/models.csv"; }

}  // namespace

std::vector<ListedModel> read_model_list(const std::string& corpus,
                                         std::vector<InputError>* faults) {
  if (!std::filesystem::exists(list_path(corpus))) return {};
  // It has no text of the user's, so it needs no --encoding.
  return tables::read_saved_table(list_path(corpus), list_format(), "", faults);
}

void write_model_list(const std::string& corpus, const std::vector<ListedModel>& models) {
  if (models.empty() && !std::filesystem::exists(list_path(corpus))) return;
  tables::write_rows(list_path(corpus), list_format(), models);
}

}  // namespace mfasp
