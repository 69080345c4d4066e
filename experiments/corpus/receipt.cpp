#include "experiments/corpus/receipt.hpp"

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string_view>
#include <system_error>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/own_file.hpp"

namespace mfasp {
namespace {

constexpr std::string_view receipt_suffix = ".receipt.csv";

/// The manifest's columns, and three more.
tables::Format<Receipt> make_format() {
  using tables::column;
  tables::Format<Receipt> format{.columns =
                                     {
                                         column("solution_sha256", &Receipt::solution_sha256),
                                         column("record_sha256", &Receipt::record_sha256),
                                         column("prove", &Receipt::prove_seconds),
                                     },
                                 .required = manifest_format().required,
                                 .version = corpus_version};
  for (const tables::Column<CorpusInstance>& listed : manifest_format().columns) {
    format.columns.push_back(tables::within(&Receipt::instance, listed));
  }
  return format;
}

const tables::Format<Receipt>& receipt_format() {
  static const tables::Format<Receipt> format = make_format();
  return format;
}

}  // namespace

std::string receipt_path(const std::string& corpus, const std::string& stem) {
  return concat(corpus, "/answers/", stem, receipt_suffix);
}

std::vector<std::string> stems_with_receipts(const std::string& corpus) {
  std::vector<std::string> stems;
  std::error_code absent;
  for (const auto& file : std::filesystem::directory_iterator(corpus + "/answers", absent)) {
    const std::string name = file.path().filename();
    if (name.ends_with(receipt_suffix)) {
      stems.push_back(name.substr(0, name.size() - receipt_suffix.size()));
    }
  }
  std::ranges::sort(stems);
  return stems;
}

std::optional<Receipt> read_receipt(const std::string& corpus, const std::string& stem) {
  return tables::read_own_file_if_whole(receipt_path(corpus, stem), receipt_format());
}

void write_receipt(const std::string& corpus, const Receipt& receipt) {
  tables::NamedCells cells = tables::named_cells(receipt_format(), receipt);
  tables::drop_if_empty(cells, sparse_manifest_columns());
  tables::write_own_file(receipt_path(corpus, receipt.instance.stem()), cells);
}

}  // namespace mfasp
