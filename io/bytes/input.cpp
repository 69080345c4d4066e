#include "io/bytes/input.hpp"

#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "io/bytes/codec.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

std::string extension_of(std::string_view path) {
  if (const Codec* codec = codec_of_path(path)) path.remove_suffix(codec->extension.size());
  const std::size_t dot = path.find_last_of("./");
  return dot == std::string_view::npos || path[dot] == '/' ? "" : lower_case(path.substr(dot + 1));
}

Input::Input(const std::string& path) : name_(path == "-" ? "standard input" : path) {
  try {
    source_ = decoded(unpacked(file_source(path)), legacy_);
  } catch (const InputError& error) {
    throw InputError(name_ + ": " + error.what());
  }
}

Input::Input(std::string name, std::string_view bytes)
    : name_(std::move(name)), source_(decoded(unpacked(memory_source(bytes)), legacy_)) {}

bool Input::fill() {
  text_.erase(0, used_);
  used_ = 0;
  try {
    return source_(text_);
  } catch (const InputError& error) {
    fail_at(line_number_ + 1 + static_cast<std::size_t>(std::ranges::count(text_, '\n')),
            error.what());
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
  text_ += '\n';
  return next_line(line);
}

std::string_view Input::peek(std::size_t bytes) {
  while (text_.size() - used_ < bytes && fill()) {
  }
  return std::string_view(text_).substr(used_);
}

std::string_view Input::peek_all(std::size_t most) {
  const std::string_view all = peek(most + 1);
  if (all.size() > most) fail(concat("the file is longer than the limit of ", most >> 20, " MiB"));
  return all;
}

std::string_view Input::next_chunk() {
  const std::string_view chunk = peek(1).substr(0, std::size_t{1} << 20);
  used_ += chunk.size();
  line_number_ += static_cast<std::size_t>(std::ranges::count(chunk, '\n'));
  return chunk;
}

void Input::fail_at(std::size_t line, const std::string& cause) const {
  throw InputError(concat(name_, ':', std::max<std::size_t>(line, 1), ": ", cause));
}

void Input::note(const std::string& text) {
  // A file of many graphs would otherwise repeat itself without end.
  constexpr std::size_t most_notes = 20;
  if (notes_.size() < most_notes) notes_.push_back(text);
}

std::vector<std::string> Input::take_notices() {
  std::vector<std::string> all = std::exchange(notes_, {});
  if (std::exchange(*legacy_, false))
    all.emplace_back("read as Windows-1252, since it is not UTF-8");
  if (all.empty()) return all;
  return {name_ + ": " + join(all, "; ")};
}

}  // namespace mfasp
