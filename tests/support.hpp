// What the tests share: text as files, and the real program in a scratch folder.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"  // IWYU pragma: keep, for SKIP_WITHOUT
#include "experiments/tables/untyped.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// "a-b b-c | d": the edges by name in sorted order, then the isolated vertices.
std::string describe(const NamedGraph& named);
/// "s: a b; t: c", in sorted order.
std::string describe(const SetSystem& system);

NamedGraph graph_from(std::string_view text, const std::string& name = "in",
                      const std::string& format = {});
SetSystem sets_from(std::string_view text, const std::string& name = "in",
                    const std::string& format = {});

/// The options that a refusal offers, each as it would be pasted.
std::vector<std::string> offers_in(const std::string& message);
std::string source_path(const std::string& relative);
std::string file_text(const std::string& path);

/// A fresh folder with the bundled examples, in which `mfasp` is on the PATH.
class Scratch : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ + '/' + name; }
  void write(const std::string& name, std::string_view text) const;
  [[nodiscard]] std::string read(const std::string& name) const { return file_text(path(name)); }
  [[nodiscard]] bool exists(const std::string& name) const;
  [[nodiscard]] std::vector<Row> table(const std::string& name) const {
    return read_table(path(name));
  }
  /// Writes a table with only these columns of the rows.
  void write_table(const std::string& name, const std::vector<std::string>& columns,
                   const std::vector<Row>& rows) const;
  /// Runs a bash script there.
  [[nodiscard]] Finished shell(const std::string& script) const;
  /// Expects the script to succeed, and returns its output.
  std::string ok(const std::string& script) const;  // NOLINT(modernize-use-nodiscard)
  /// The fields that "mfasp ARGUMENTS --json" prints. Values that are no strings stay JSON.
  [[nodiscard]] Row json(const std::string& arguments, int status = 0) const;
  /// Expects exit status 2, nothing on standard output, and this in the message.
  void refused(const std::string& script, const std::string& cause) const;

 private:
  std::string folder_;
};

}  // namespace mfasp

#define SKIP_WITHOUT(program) \
  if (!find_program(program)) GTEST_SKIP() << (program) << " is not installed"
