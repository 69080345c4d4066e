#include "io/text/input.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/unpack.hpp"
#include "io/limits.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

Input::Input(const std::string& path) : name_(path == "-" ? "standard input" : path) {
  try {
    stored_ = file_source(path);
  } catch (const InputError& error) {
    throw error.at(name_);
  }
}

Input::Input(std::string name, std::string_view bytes)
    : Input(std::move(name), memory_source(bytes)) {}

Input::Input(std::string name, ByteSource stored)
    : name_(std::move(name)), stored_(std::move(stored)) {}

Input::Input(std::string name, ByteSource text, std::shared_ptr<const bool> guessed)
    : name_(std::move(name)), source_(std::move(text)), guessed_(std::move(guessed)) {}

std::string Input::place(std::size_t line) const {
  return concat(name_, ':', std::max<std::size_t>(line, 1));
}

bool Input::fill() {
  if (!source_) source_ = unpacked(std::move(stored_));
  text_.erase(0, used_);
  used_ = 0;

  try {
    return source_(text_);
  } catch (const InputError& error) {
    const auto unread_lines = static_cast<std::size_t>(std::ranges::count(text_, '\n'));
    throw error.at(place(line_number_ + unread_lines + 1));
  }
}

bool Input::next_line_slowly(std::string_view& line, std::size_t longest) {
  for (std::size_t searched = text_.size() - used_; fill(); searched = text_.size()) {
    if (text_.find('\n', searched) != std::string::npos) return next_line(line);
    if (text_.size() > longest) {
      fail_at(line_number_ + 1,
              concat("the line is longer than the limit of ", longest >> 20, " MiB"));
    }
  }
  if (text_.empty()) return false;
  unterminated_ = true;
  text_ += '\n';
  return next_line(line);
}

std::string_view Input::next_chunk() {
  const std::string_view chunk = peek(1).substr(0, std::size_t{1} << 20);
  used_ += chunk.size();
  line_number_ += static_cast<std::size_t>(std::ranges::count(chunk, '\n'));
  return chunk;
}

std::string_view Input::peek(std::size_t bytes) {
  bool more = true;
  while (more && text_.size() - used_ < bytes) more = fill();
  return std::string_view(text_).substr(used_);
}

std::string_view Input::peek_all(std::size_t most) {
  const std::string_view all = peek(most + 1);
  if (all.size() > most) fail(concat("the file is longer than the limit of ", most >> 20, " MiB"));
  return all;
}

void Input::blank_out(std::size_t lines) {
  for (std::string_view line; line_number_ < lines;) {
    if (!next_line(line)) fail("the file ends within the lines that --skip leaves out");
  }

  text_.replace(0, used_, line_number_, '\n');
  used_ = 0;
  line_number_ = 0;
}

void Input::make_blank(char separator) {
  (void)peek_all(limits::compared_bytes);
  std::ranges::replace(text_, separator, ' ');
}

void Input::fail(const std::string& cause, const std::string& advice) const {
  fail_at(line_number_, cause, advice);
}

void Input::fail_at(std::size_t line, const std::string& cause, const std::string& advice) const {
  throw InputError(cause, advice).at(place(line));
}

void Input::fail_truncated(const std::string& cause) const { fail(cause, "is it truncated?"); }

void Input::fail_short(std::uint64_t found, const std::string& declared) const {
  fail_truncated(concat("the file ends after ", found, " of ", declared));
}

void Input::check_nesting(std::size_t line, std::size_t depth) const {
  if (depth > limits::nesting) {
    fail_at(line, concat("the nesting is deeper than the limit of ", limits::nesting));
  }
}

void Input::note(const std::string& text) {
  // A file of many graphs would otherwise repeat itself without end.
  constexpr std::size_t most_notes = 20;
  if (notes_.size() < most_notes) notes_.push_back(text);
}

void Input::ignore(const std::string& what) {
  ignored.push_back("ignored " + what);
  note(ignored.back());
}

void Input::note_if_unterminated() {
  if (unterminated_) note("the last line has no line end; took it to be whole");
}

void Input::note_reading(std::string text, bool plain) {
  reading_ = std::move(text);
  plain_ = plain;
}

std::vector<std::string> Input::take_notices(bool plain_too) {
  std::vector<std::string> all = std::exchange(notes_, {});
  if (!reading_.empty() && (plain_too || !plain_)) all.insert(all.begin(), reading_);
  reading_.clear();
  if (encoding_is_guessed() && !told_of_guess_) {
    all.emplace_back("read as Windows-1252, since it is not UTF-8; --encoding names another");
    told_of_guess_ = true;
  }

  if (all.empty()) return all;
  return {name_ + ": " + join(all, "; ")};
}

}  // namespace mfasp
