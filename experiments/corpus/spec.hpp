// Corpus specs: a family or a file a line, with grids of parameters. docs/corpus-files.md has the
// format.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/index.hpp"
#include "generators/families/family.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

/// What stands in the place of a family for an instance that is read from a file.
inline constexpr std::string_view file_family = "file";

/// One instance of a corpus.
struct Entry {
  /// A family's name, or `file_family`.
  std::string family;
  std::string path;
  /// How to read the file: the reading options, as far as given.
  Parameters reading;
  /// The family's, with defaults filled in.
  Parameters parameters;
  /// Those of the reduction: reduction, k, variant, copies and form, as far as given.
  Parameters settings;
  std::uint64_t seed = 1;
  /// How long to look for an optimum that is not known.
  Index prove_seconds = 10;
  /// The instance is left out unless its least cost is known to be at least this.
  Fraction min_cost = 0;

  // What the user says of it, which changes no instance.
  std::string name;
  std::string credit;
  std::optional<Fraction> stated_optimum;

  /// "file:line".
  std::string place;

  [[nodiscard]] bool is_file() const { return family == file_family; }
};

[[nodiscard]] std::vector<Entry> read_spec(Input& input);
/// `name` is a preset's name or a spec's path, and `encoding` that of --encoding.
[[nodiscard]] std::vector<Entry> load_spec(const std::string& name,
                                           const std::string& encoding = {});

}  // namespace mfasp
