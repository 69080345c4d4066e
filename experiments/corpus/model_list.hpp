// models.csv, which lists the models that a corpus keeps beside its graphs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct ListedModel {
  std::string file{};
  /// The `file` of its instance in the manifest.
  std::string instance{};
  std::string model{};
  std::string format{};
  std::optional<std::uint64_t> scale{};
  /// Of its objective.
  std::optional<Fraction> optimum{};
  std::string sha256{};
  /// "file:line", for a row that was read.
  std::string place{};
};

/// None if the corpus has no such list. A cell that cannot be read throws InputError, or is added
/// to `faults` if that is given.
[[nodiscard]] std::vector<ListedModel> read_model_list(const std::string& corpus,
                                                       std::vector<InputError>* faults = nullptr);
/// A corpus that has never had models gets no list.
void write_model_list(const std::string& corpus, const std::vector<ListedModel>& models);

}  // namespace mfasp
