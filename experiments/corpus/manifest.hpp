// A corpus is a folder with instances/, answers/ and manifest.csv. The manifest lists the instances
// and what is known of them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/tables/format.hpp"
#include "experiments/tables/values.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

/// Of the manifest, the receipts, models.csv and a pack's instances.csv.
inline constexpr std::uint64_t corpus_version = 1;

/// Where an optimum comes from.
enum class KnownBy { construction, published, source_solved, solved, bounds_only };
[[nodiscard]] const std::vector<std::string>& enumerator_names(KnownBy);

/// What a lower bound rests on.
enum class BoundProof { exact, floating_point, published };
[[nodiscard]] const std::vector<std::string>& enumerator_names(BoundProof);

/// A row of the manifest. A user may have deleted any column but `file`, `family` and `sha256`.
struct CorpusInstance {
  // Paths within the corpus. There is a record only for a reduction.
  std::string file{};
  std::string solution{};
  std::string record{};
  /// Of `file`.
  std::string sha256{};

  // What the spec said.
  std::string family{};
  /// As in "n=9 variant=sparse".
  std::string parameters{};
  std::optional<std::uint64_t> seed{};
  /// The problem and the variant, or "none".
  std::string reduction{};
  std::string name{};
  std::string credit{};
  std::optional<Fraction> stated_optimum{};
  /// The weights and costs that the source's file had.
  std::string ignored{};

  std::optional<BigCount> vertices{};
  std::optional<BigCount> edges{};
  std::optional<std::uint64_t> tutte_set{};

  // The least cost of a stabilizer. There is an optimum only if the bounds meet.
  std::optional<Fraction> optimum{};
  std::optional<Fraction> lower_bound{};
  std::optional<Fraction> upper_bound{};
  std::optional<KnownBy> known_by{};
  std::optional<BoundProof> proof{};
  /// The size of a least cover of the source.
  std::optional<std::uint64_t> source_optimum{};
  /// The cost of `solution`.
  std::optional<Fraction> reference_cost{};

  /// "file:line", for a row that was read.
  std::string place{};

  /// What the names of all its files start with.
  [[nodiscard]] std::string stem() const;
};

[[nodiscard]] const tables::Format<CorpusInstance>& manifest_format();
/// The columns that a receipt has only if they have a value.
[[nodiscard]] std::vector<std::string> sparse_manifest_columns();

[[nodiscard]] std::string manifest_path(const std::string& corpus);
/// A cell that cannot be read throws InputError, or is added to `faults` if that is given.
[[nodiscard]] std::vector<CorpusInstance> read_manifest(const std::string& corpus,
                                                        const std::string& encoding = {},
                                                        std::vector<InputError>* faults = nullptr);
void write_manifest(const std::string& corpus, const std::vector<CorpusInstance>& instances);

/// Throws InputError if a row of the manifest differs from the instance as it was built.
void require_unchanged(const CorpusInstance& listed, const CorpusInstance& built);

}  // namespace mfasp
