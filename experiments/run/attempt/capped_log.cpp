#include "experiments/run/attempt/capped_log.hpp"

#include <cerrno>
#include <cstring>
#include <ostream>
#include <string>

#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

CappedLog::CappedLog(const std::string& path, std::size_t end_bytes)
    : file_(path), end_bytes_(end_bytes) {
  if (!file_) throw InputError(concat("cannot write: ", std::strerror(errno))).at(path);
}

CappedLog::~CappedLog() {
  while (!pump().empty()) continue;
  if (lost_middle_) {
    held_.replace(0, held_.find('\n'), "[mfasp left out the middle of this output]");
  }
  file_ << held_;
}

std::string CappedLog::pump() {
  std::string arrived = pipe_.take();
  if (arrived.empty()) return arrived;
  held_ += arrived;
  seen_bytes_ += arrived.size();

  // The end may grow by a quarter before it is cut, so that it is not moved for every chunk.
  if (seen_bytes_ <= log_bytes) {
    const std::size_t whole_lines = held_.rfind('\n') + 1;
    file_ << held_.substr(0, whole_lines) << std::flush;
    held_.erase(0, whole_lines);
  } else if (held_.size() > end_bytes_ + end_bytes_ / 4) {
    held_.erase(0, held_.size() - end_bytes_);
    lost_middle_ = true;
  }
  return arrived;
}

}  // namespace mfasp
