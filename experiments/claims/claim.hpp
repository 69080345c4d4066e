// A statement that `reproduce` tests. Those of the paper, and our own, are in statements/.
#pragma once

#include <optional>
#include <string>

namespace mfasp {

class Trial;

/// The kind of source on which a claim can be tested alone.
enum class Takes { nothing, graph, mkec, sets };

enum class ClaimVerdict { holds, fails, untested };

/// The constructions of which the paper has a figure.
enum class PaperFigure { mkec, set_cover };

struct Claim {
  /// For --claim, and for its files. It also decides what the claim draws for a seed.
  std::string name;
  /// It says whose statement this is: the paper's, or ours.
  std::string title;
  std::string statement;
  void (*test)(Trial&);
  Takes takes = Takes::nothing;
  /// A statement as printed may be known to be wrong.
  ClaimVerdict expected = ClaimVerdict::holds;
  /// The report draws it along with this claim.
  std::optional<PaperFigure> figure{};
  /// The heading under which reports have it. list.cpp gives it.
  std::string section{};

  [[nodiscard]] bool is_misprint() const { return expected == ClaimVerdict::fails; }
};

}  // namespace mfasp
