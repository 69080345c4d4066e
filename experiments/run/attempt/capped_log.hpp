// A file for what a solver prints, which cannot fill the disk.
#pragma once

#include <cstddef>
#include <fstream>
#include <string>

#include "core/linux/output_pipe.hpp"

namespace mfasp {

/// A log keeps this much of the start of its stream, and at least as much of the end.
inline constexpr std::size_t log_bytes = std::size_t{4} << 20;

/// A pipe into a file. Of a long stream, the file gets the first and the last lines.
class CappedLog {
 public:
  CappedLog(const std::string& path, std::size_t end_bytes);
  CappedLog(const CappedLog&) = delete;
  CappedLog& operator=(const CappedLog&) = delete;
  /// Writes the end.
  ~CappedLog();

  [[nodiscard]] const OutputPipe& pipe() const { return pipe_; }
  /// Takes in some of what is in the pipe. Returns that, which is empty if nothing had arrived.
  std::string pump();

 private:
  OutputPipe pipe_;
  std::ofstream file_;
  std::size_t end_bytes_;
  std::size_t seen_bytes_ = 0;
  /// What has arrived and is not yet in the file.
  std::string held_;
  bool lost_middle_ = false;
};

}  // namespace mfasp
