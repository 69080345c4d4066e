// A forked child process that sends us messages and never outlives us.
#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mfasp {

class Child {
 public:
  using Send = std::function<void(std::string_view)>;

  /// Runs `work` in a copy of this process, with no output and no other open files. The child dies
  /// with the calling thread. Throws InternalError if it cannot be started.
  explicit Child(const std::function<void(const Send&)>& work);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// The messages that have arrived whole, after waiting up to `seconds` for anything to arrive.
  std::vector<std::string> receive(double seconds);
  /// Once the child has ended: how, as in "was killed by signal 6 (Aborted)".
  [[nodiscard]] const std::optional<std::string>& ending() const { return ending_; }
  void pause() const;
  void resume() const;

 private:
  void reap();

  pid_t pid_ = -1;
  int pipe_ = -1;
  std::string buffer_;
  std::optional<std::string> ending_;
};

}  // namespace mfasp
