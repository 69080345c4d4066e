// Cutting a table at its separator, as in a,"b, c". Users' tables have any separator and quoted
// line breaks, which the Fast C++ CSV Parser cannot take.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// The separator that most of these lines use; a space if none does.
[[nodiscard]] char guess_separator(const std::vector<std::string_view>& lines);

class CsvReader {
 public:
  struct Record {
    CsvRow fields;
    std::size_t line = 0;
  };

  /// Without a separator, it is guessed.
  explicit CsvReader(Input& input, std::optional<char> separator = std::nullopt);

  /// The next record that is neither empty nor a comment.
  bool next(Record& record);

 private:
  [[nodiscard]] bool is_comment(std::string_view line) const;
  /// These take their part off the start of rest_.
  [[nodiscard]] std::string take_cell();
  [[nodiscard]] std::string take_quoted_part();
  [[nodiscard]] std::string_view take_up_to_separator();

  Input& input_;
  char separator_;
  /// Whether the rows below the first start with digits.
  bool numeric_ = false;
  /// What is left of the current line, and the line on which its record starts.
  std::string_view rest_;
  std::size_t record_line_ = 0;
};

}  // namespace mfasp
