// A pipe for what a child prints.
#pragma once

#include <array>
#include <string>

namespace mfasp {

/// Other programs do not inherit it, unless it is made one of their streams.
class OutputPipe {
 public:
  /// Throws std::system_error if there is no pipe to be had.
  OutputPipe();
  OutputPipe(const OutputPipe&) = delete;
  OutputPipe& operator=(const OutputPipe&) = delete;
  ~OutputPipe();

  [[nodiscard]] int inlet() const { return ends_[1]; }
  [[nodiscard]] int outlet() const { return ends_[0]; }
  /// Some of what has arrived, without waiting. Empty if nothing has.
  [[nodiscard]] std::string take() const;

 private:
  std::array<int, 2> ends_{};
};

}  // namespace mfasp
