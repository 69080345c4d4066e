// The benchmark: ours beside a peer in one run, as medians, with the answers compared.
#pragma once

#include "core/linux/process.hpp"
#include "experiments/corpus/spec.hpp"
#include "experiments/files.hpp"
#include "models/model.hpp"

namespace mfasp::benchmark {

/// For a matching, for a peer on a network, and for each member of the hardness panel.
inline constexpr double cap_seconds = 60;
/// For CBC, and for the searches that are compared with it.
inline constexpr double search_seconds = 10;

struct Setting {
  /// The mfasp program, the folder of public instances, and a folder for large files.
  std::string program;
  std::string data;
  std::string scratch;

  /// The rows of a table in the data folder, or none, with a notice, if there is no such folder.
  [[nodiscard]] std::vector<Row> public_rows(const std::string& table,
                                             const std::string& column = "path") const;
  /// Runs mfasp once, and throws if it fails.
  void mfasp(CommandLine arguments) const;
};

struct Timing {
  double seconds = 0;
  /// Whether the run was cut off at the cap.
  bool capped = false;
  std::string out{};
  /// The most memory that it used.
  double megabytes = 0;

  /// A field of the JSON that was printed.
  [[nodiscard]] std::string field(const std::string& name) const;
  [[nodiscard]] std::string text() const;
};

/// The median of five runs, of three if one takes over a second, and one run past three seconds.
[[nodiscard]] Timing median(const std::function<Timing()>& run);
[[nodiscard]] Timing time_command(const CommandLine& command, double cap = 3600);
[[nodiscard]] Timing time_mfasp(const Setting& setting, CommandLine arguments);
/// A ready solver of `run` on a model. `out` is the optimum that it proved, over the model's scale.
[[nodiscard]] Timing time_peer(const Setting& setting, const std::string& name, const Model& model,
                               double cap);
[[nodiscard]] Timing time_peer(const Setting& setting, const std::string& name, Milp source,
                               double cap = search_seconds);

/// Throws if two answers differ. A capped run has none.
void compare(const Timing& run, const std::string& answer, const std::string& expected,
             const std::string& what);

[[nodiscard]] std::string file_name(const std::string& path);

/// Markdown.
void print_table(const std::string& title, const std::vector<std::string>& header);
void print_row(const std::vector<std::string>& cells);
[[nodiscard]] std::string ratio_text(double ratio, bool at_least = false);

void matching(const Setting& setting);
void reductions(const Setting& setting);
void blocks(const Setting& setting);
void networks(const Setting& setting);
void regular(const Setting& setting);
void census(const Setting& setting);
void files(const Setting& setting);
void growth(const Setting& setting);
void pace(const Setting& setting);
void kernels(const Setting& setting);
void unicost(const Setting& setting);
void coverage(const Setting& setting);
/// Takes out the entries of the hidden families, and prints their tables. If `members` names any
/// columns, only those are filled.
void gap_panel(std::vector<Entry>& entries, double seconds,
               const std::vector<std::string>& members);
void hardness(const std::string& spec, double seconds, const std::vector<std::string>& members);
/// What the attacks that guess would cost on each hidden cover.
void effort(const std::string& spec, double seconds);

/// The file of `size` sets that each hold all `size` elements.
[[nodiscard]] std::string full_sets(const Setting& setting, Index size);

}  // namespace mfasp::benchmark
