// A text as numbered lines, with errors and notices that name the place. The text is taken exactly
// as it is. A file that a person may have saved is opened with io/front_door/open.hpp instead.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/bytes/byte_source.hpp"
#include "io/limits.hpp"
#include "mfasp/files.hpp"

namespace mfasp {

class EdgeWeights;

/// What the user has said about a file, and what the workbook around it knows.
struct ReadingOptions : FileOptions {
  /// For a workbook's sheet: its separator, and whether it has cells formatted as dates.
  std::optional<char> separator{};
  bool dates = false;

  [[nodiscard]] bool speak_of_a_table() const {
    return !columns.empty() || header.has_value() || missing || hash_names;
  }
};

class Input {
 public:
  /// "-" is standard input. Compressed data is unpacked, here and in the next two.
  explicit Input(const std::string& path);
  /// The bytes must outlive the input.
  Input(std::string name, std::string_view bytes);
  Input(std::string name, ByteSource stored);
  /// Text that is unpacked and decoded already. Its source sets `guessed` once it has had to guess
  /// that the encoding is Windows-1252.
  Input(std::string name, ByteSource text, std::shared_ptr<const bool> guessed);

  /// In place of any reading: the bytes as they are stored.
  [[nodiscard]] ByteSource take_stored() && { return std::move(stored_); }

  [[nodiscard]] const std::string& name() const { return name_; }
  /// The number of the line last read.
  [[nodiscard]] std::size_t line_number() const { return line_number_; }
  /// As in "graph.col:14".
  [[nodiscard]] std::string place(std::size_t line) const;
  [[nodiscard]] bool encoding_is_guessed() const { return guessed_ && *guessed_; }

  /// The line stays valid until the next call.
  bool next_line(std::string_view& line, std::size_t longest = limits::line_bytes) {
    const char* const start = text_.data() + used_;
    const auto* end = static_cast<const char*>(std::memchr(start, '\n', text_.size() - used_));
    if (end == nullptr) return next_line_slowly(line, longest);
    line = {start, end};
    used_ += line.size() + 1;
    ++line_number_;
    return true;
  }
  /// Reads some text, whatever its lines. Empty at the end.
  std::string_view next_chunk();
  /// At least `bytes` of the unread text, or all of it, without reading it.
  [[nodiscard]] std::string_view peek(std::size_t bytes);
  /// All unread text, without reading it. Fails past `most` bytes.
  [[nodiscard]] std::string_view peek_all(std::size_t most = limits::document_bytes);

  /// Empties the first lines. They stay, so that every reader numbers the rest as the file does.
  void blank_out(std::size_t lines);
  /// Makes a blank of every such character in the unread text, which is held whole for that.
  void make_blank(char separator);

  /// Throws an InputError whose place is the line last read.
  [[noreturn]] void fail(const std::string& cause, const std::string& advice = {}) const;
  [[noreturn]] void fail_at(std::size_t line, const std::string& cause,
                            const std::string& advice = {}) const;
  /// Fails, and asks whether the file is truncated.
  [[noreturn]] void fail_truncated(const std::string& cause) const;
  /// As in "the file ends after 3 of 5 rows".
  [[noreturn]] void fail_short(std::uint64_t found, const std::string& declared) const;
  void check_nesting(std::size_t line, std::size_t depth) const;

  /// Records something that the user should know, though reading goes on.
  void note(const std::string& text);
  /// Notes weights or costs that are left out, as in "the costs of 4 sets".
  void ignore(const std::string& what);
  /// For a format whose counts all agree: a cut inside the last number would leave them so.
  void note_if_unterminated();
  /// Says how the file was taken. A `plain` reading is the one that anybody would expect.
  void note_reading(std::string text, bool plain);
  [[nodiscard]] const std::string& reading() const { return reading_; }
  /// What has been noted since the last call, as at most one line. Python makes a warning of it, so
  /// only the program asks for plain readings too.
  [[nodiscard]] std::vector<std::string> take_notices(bool plain_too = false);

  ReadingOptions options;
  /// The notes on weights and costs. They outlast take_notices, and go into what is stored.
  std::vector<std::string> ignored;
  /// If it is set, a reader of graphs puts the weights of the edges there, and does not drop them.
  EdgeWeights* weights = nullptr;

 private:
  bool next_line_slowly(std::string_view& line, std::size_t longest);
  /// Drops the text that was read, and appends more. Returns false at the end.
  bool fill();

  std::string name_;
  /// The first reading makes the source of the text from the stored bytes.
  ByteSource stored_;
  ByteSource source_;
  std::string text_;
  std::size_t used_ = 0;
  std::size_t line_number_ = 0;
  bool unterminated_ = false;

  std::shared_ptr<const bool> guessed_;
  bool told_of_guess_ = false;
  std::vector<std::string> notes_;
  std::string reading_;
  bool plain_ = false;
};

}  // namespace mfasp
