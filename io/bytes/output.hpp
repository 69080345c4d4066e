// A file that appears whole or not at all, compressed if its extension says so.
#pragma once

#include <string>
#include <string_view>

#include "io/bytes/codec.hpp"

namespace mfasp {

class Output {
 public:
  /// "-" is standard output. Failures here and below throw an InputError that names the file.
  explicit Output(std::string path);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  /// Without commit(), nothing is left behind.
  ~Output();

  [[nodiscard]] const std::string& path() const { return path_; }
  void write(std::string_view text);
  /// Writes all that is pending. Finish every file of a set before committing the first.
  void finish();
  void commit();

 private:
  void drain(std::string_view text, bool last);
  void write_raw(std::string_view bytes) const;
  [[noreturn]] void fail() const;

  std::string path_;
  /// Where the file will appear; empty for a pipe or a device, which is written directly.
  std::string target_;
  /// The file's name until then, if it has one.
  std::string temporary_;
  int file_ = -1;
  Coder coder_;
  std::string pending_;
  bool finished_ = false;
};

void write_file(const std::string& path, std::string_view text);
/// Creates a directory and its parents.
void make_directory(const std::string& path);

}  // namespace mfasp
