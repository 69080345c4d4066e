#include "cli/console.hpp"

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <vector>

#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp::cli {
namespace {

const Stopwatch since_start;
std::atomic<bool> progress_shown = false;
[[noreturn]] void cannot_print() {
  // A reader such as head has seen enough, and needs no message.
  throw InputError(
      errno == EPIPE ? "" : concat("standard output: cannot write: ", std::strerror(errno)));
}

}  // namespace

void print(const std::string& text) {
  if (progress_shown) print_error("");
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) cannot_print();
}

void flush() {
  if (std::fflush(stdout) != 0) cannot_print();
}

void print_error(const std::string& text) {
  std::fputs(((progress_shown.exchange(false) ? "\r\033[K" : "") + text).c_str(), stderr);
}

void print_transient(const std::string& text) {
  print_error(text);
  progress_shown = true;
}

void notify(const std::string& text) {
  if (!text.empty()) print_error("mfasp: " + text + '\n');
}

void notify(const std::vector<std::string>& texts) {
  for (const std::string& text : texts) notify(text);
}

double seconds_since_start() { return since_start.seconds(); }

}  // namespace mfasp::cli
