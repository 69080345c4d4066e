// A pack's instances.csv, which lists its models.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct PackedModel {
  // Paths within the pack.
  std::string file;
  std::string solution;

  std::string model;
  std::string format;
  std::uint64_t rows = 0;
  std::uint64_t columns = 0;

  // Values of the model's objective.
  std::optional<Fraction> optimum;
  Fraction solution_value;

  CorpusInstance instance;
};

void write_pack_listing(const std::string& folder, const std::vector<PackedModel>& models);

}  // namespace mfasp
