// Each finished instance of a corpus has a receipt in answers/, by which a later build knows it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"

namespace mfasp {

struct Receipt {
  CorpusInstance instance{};
  std::string solution_sha256{};
  /// Empty if there is no record.
  std::string record_sha256{};
  /// How long the build could look for the optimum.
  std::optional<std::uint64_t> prove_seconds{};
};

[[nodiscard]] std::string receipt_path(const std::string& corpus, const std::string& stem);
/// In ascending order.
[[nodiscard]] std::vector<std::string> stems_with_receipts(const std::string& corpus);

/// Nothing if it is missing or damaged.
[[nodiscard]] std::optional<Receipt> read_receipt(const std::string& corpus,
                                                  const std::string& stem);
void write_receipt(const std::string& corpus, const Receipt& receipt);

}  // namespace mfasp
