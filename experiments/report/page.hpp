// One self-contained HTML page of text, tables and plots. All text that it is given is escaped.
#pragma once

#include <string>
#include <vector>

#include "experiments/report/plot.hpp"

namespace mfasp {

struct Cell {
  enum class Tone { plain, number, name, good, expected, bad, code };
  std::string text;
  Tone tone = Tone::plain;
  /// A second line, in small print.
  std::string note{};
};

class Page {
 public:
  /// The page becomes report.html in `folder`, and its plots go to plots/ there.
  Page(std::string folder, const std::string& title);

  void heading(const std::string& text);
  void paragraph(const std::string& text);
  /// In small print, as below a table.
  void note(const std::string& text);
  void banner(const std::string& text, bool good);
  void table(const std::vector<std::string>& header, const std::vector<std::vector<Cell>>& rows);
  /// `name` sets its ids apart from those of the other pictures.
  void picture(const std::string& svg, const std::string& name, const std::string& caption);
  /// Embeds the plot, and saves it as SVG, PDF, CSV and a gnuplot script, with its caption as text.
  void plot(const Plot& plot, const std::string& caption);
  /// Returns warnings, such as that gnuplot is missing.
  std::vector<std::string> save();

 private:
  /// What gnuplot makes of the script. If it fails, that is nothing, and a warning says why.
  std::string drawn(const std::string& script);

  std::string folder_;
  std::string html_;
  std::vector<std::string> warnings_;
};

}  // namespace mfasp
