// A pipe can keep its reader waiting for ever, so that runs on a thread which nobody waits for.
#include "reductions/validation/source_stream.hpp"

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "core/stop.hpp"
#include "io/text/input.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_read_ahead = 256;
/// A stop wakes nobody, so one who waits for a source looks for it this often.
constexpr std::chrono::milliseconds patience(20);

struct ReadSource {
  Source source;
  std::vector<std::string> ignored;
};

/// From the reader to the engine.
class SourceQueue {
 public:
  void push(ReadSource read) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return waiting_.size() < most_read_ahead; });
    waiting_.push_back(std::move(read));
    changed_.notify_all();
  }

  void close(const std::exception_ptr& error) {
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    error_ = error;
    changed_.notify_all();
  }

  std::optional<ReadSource> pop(const Stop& stop) {
    std::unique_lock lock(mutex_);
    while (!changed_.wait_for(lock, patience, [&] { return closed_ || !waiting_.empty(); })) {
      stop.throw_if_requested();
    }
    if (waiting_.empty() && error_) std::rethrow_exception(error_);
    if (waiting_.empty()) return std::nullopt;

    ReadSource read = std::move(waiting_.front());
    waiting_.pop_front();
    changed_.notify_all();
    return read;
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<ReadSource> waiting_;
  bool closed_ = false;
  std::exception_ptr error_;
};

void read_file(const SourceProblem& problem, const SourceFiles& files, const std::string& path,
               SourceQueue& queue) {
  Input input = files.open(path);
  const SourceSink add = [&](Source source) {
    files.tell_notices(input.take_notices());
    queue.push({std::move(source), std::exchange(input.ignored, {})});
  };

  if (problem.read_many != nullptr) {
    problem.read_many(input, files.format, add);
  } else {
    add(problem.read(input, files.format));
  }
}

void read_files(const SourceProblem& problem, const SourceFiles& files, SourceQueue& queue) {
  try {
    for (const std::string& path : files.paths) read_file(problem, files, path, queue);
    queue.close(nullptr);
  } catch (...) {
    queue.close(std::current_exception());
  }
}

}  // namespace

std::function<std::optional<Source>()> stream_sources(const SourceProblem& problem,
                                                      const SourceFiles& files, const Stop& stop) {
  const auto queue = std::make_shared<SourceQueue>();
  std::thread([&problem, files, queue] { read_files(problem, files, *queue); }).detach();

  return [queue, stop, tell_ignored = files.tell_ignored]() -> std::optional<Source> {
    std::optional<ReadSource> read = queue->pop(stop);
    if (!read) return std::nullopt;

    tell_ignored(read->ignored);
    return std::move(read->source);
  };
}

}  // namespace mfasp
