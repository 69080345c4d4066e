// The front door: from a file that a person or another program saved to its text, in UTF-8 and with
// "\n" for every line end.
#pragma once

#include <string>

#include "io/text/input.hpp"
#include "mfasp/files.hpp"

namespace mfasp {

/// What becomes of no-break spaces, and of byte-order marks past the start. Under a guessed
/// encoding they always stay, since their bytes may be letters.
enum class Invisibles {
  /// They stay, as a path needs.
  kept,
  /// They are what they look like: a blank, and nothing.
  as_seen
};

/// A text such as a solution or a spec, perhaps compressed. `encoding` is that of --encoding.
[[nodiscard]] Input open_text(const std::string& path, const std::string& encoding = {},
                              Invisibles invisibles = Invisibles::kept);
/// The same for an input that nothing was read from.
[[nodiscard]] Input as_text(Input input, const std::string& encoding = {},
                            Invisibles invisibles = Invisibles::kept);

/// A solution, a cover or a record that a user hands in.
[[nodiscard]] Input open_handed_in(const std::string& path, const std::string& encoding = {});

/// The text of a graph or a set system: of the input itself, or of the archive's member or the
/// workbook's sheet that it holds. Nothing must have been read from it. The result has the options.
[[nodiscard]] Input opened(Input input, const FileOptions& options = {});

}  // namespace mfasp
