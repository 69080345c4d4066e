#include "reductions/validation/replay.hpp"

#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "core/index.hpp"
#include "core/linux/own_command_line.hpp"
#include "core/linux/process.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/validate.hpp"

namespace mfasp {
namespace {

constexpr const char* variable = "MFASP_REPLAY";
constexpr const char* verdict_variable = "MFASP_REPLAY_VERDICT";

/// Some saved scripts take the verdict from the exit status, for which 0 and 1 would not do: a
/// program that never reaches the call may well exit with those.
constexpr int status_holds = 100;
constexpr int status_fails = 101;
constexpr int no_verdict = 0;

std::atomic<int> verdict_status = no_verdict;

std::string current_folder() {
  std::error_code ignored;
  return std::filesystem::current_path(ignored).string();
}

/// Taken at the start, since the program may move before it calls us.
const std::string first_folder = current_folder();

std::string own_command() {
  const std::vector<std::string> words = own_command_line();
  // A Python interpreter finds its virtual environment by the path under which it was started.
  const auto started_as = words.empty() ? std::nullopt : find_program(words.front());

  std::string command = shell_quoted(started_as.value_or(own_program()));
  for (std::size_t at = 1; at < words.size(); ++at) command += ' ' + shell_quoted(words[at]);
  return command;
}

/// "CALL K FILE". The program's own children inherit the variable, and must not answer it.
std::optional<std::string> request_to_this_process() {
  const char* const value = std::getenv(variable);
  const std::string parent = concat(getppid(), ' ');
  if (value == nullptr || !std::string_view(value).starts_with(parent)) return std::nullopt;
  return value + parent.size();
}

std::string giving_up(const std::string& why) {
  return concat("echo '", why, " Call validate with this source yourself.' >&2\nexit 2");
}

}  // namespace

std::string replay_script(unsigned call, const ReplayRequest& request) {
  if (call == 0) return giving_up("No program file holds this claim, so none can be run.");

  const std::string source = shell_quoted(std::filesystem::absolute(request.source_file).string());
  const std::vector<std::string> lines{
      concat("# Runs the program again up to its call number ", call,
             " of validate, which tries the saved source alone."),
      concat("cd ", shell_quoted(first_folder), " || exit 2"),
      "scratch=$(mktemp -d) || exit 2",
      R"(trap 'rm -r "$scratch"' EXIT)",
      "# A C++ program that does not catch ReplayEnded aborts. That is no fault, so it is hushed.",
      "ulimit -c 0",
      concat("{ ", verdict_variable, "=$scratch/verdict ", variable, "=\"$$ ", call, ' ', request.k,
             " \"", source, ' ', own_command(), R"(; } </dev/null 2>"$scratch/errors")"),
      R"(if [ -f "$scratch/verdict" ]; then)",
      R"(  grep -av -e ReplayEnded -e Aborted "$scratch/errors" >&2)",
      R"sh(  exit "$(cat "$scratch/verdict")")sh",
      "fi",
      R"(cat "$scratch/errors" >&2)",
      giving_up("The program ended without a verdict.")};
  return join(lines, "\n");
}

bool is_replaying() { return request_to_this_process().has_value(); }

std::optional<ReplayRequest> replay_request(unsigned call) {
  const std::optional<std::string> request = request_to_this_process();
  const std::string this_call = concat(call, ' ');
  if (!request || !request->starts_with(this_call)) return std::nullopt;

  const std::string k_and_file = request->substr(this_call.size());
  const std::size_t blank = k_and_file.find(' ');
  const auto k = static_cast<Index>(parse_unsigned(k_and_file.substr(0, blank)).value_or(0));
  return ReplayRequest{k_and_file.substr(blank + 1), k};
}

void end_replay(const Validation& report) {
  const auto& wrong = report.counterexample;
  const std::string verdict = wrong ? "FAILS: " + wrong->reason : "holds: " + report.covered;
  std::printf("the reduction %s\n", verdict.c_str());
  std::fflush(stdout);

  verdict_status = wrong ? status_fails : status_holds;
  if (const char* const file = std::getenv(verdict_variable)) write_file(file, wrong ? "1" : "0");
  throw ReplayEnded{report.holds(), verdict_status};
}

void throw_if_replay_has_ended() {
  const int status = verdict_status;
  if (status != no_verdict) throw ReplayEnded{status == status_holds, status};
}

}  // namespace mfasp
