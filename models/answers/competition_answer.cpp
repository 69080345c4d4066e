#include "models/answers/competition_answer.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "models/answers/listing.hpp"
#include "models/formats/wcnf.hpp"

namespace mfasp {
namespace {

using Line = std::vector<std::string_view>;

/// How "v" lines give their values. Exact lists only the true variables, as bare numbers.
enum class Style { literals, bits, true_variables };

Style style_of(Listing& listing) {
  bool bits = true;
  bool numbers = true;
  bool names_last_column = false;
  const std::string last_column = std::to_string(listing.model.columns.size());
  for (const std::string& line : split(listing.input.peek_all(), '\n')) {
    if (!line.starts_with("v ")) continue;
    Line words = words_of(std::string_view(line).substr(2));
    bits = bits && line.find_first_not_of("01 \t\r", 2) == std::string::npos;
    if (words.size() > 1 && words.back() == "0") words.pop_back();
    for (const std::string_view word : words) {
      numbers = numbers && is_digits(word) && !word.starts_with('0');
      names_last_column = names_last_column || word == last_column;
    }
  }
  // The last column is always 1, so a list of the true variables that lacks it is none.
  if (numbers && names_last_column) return Style::true_variables;
  return bits ? Style::bits : Style::literals;
}

/// The truth values that "v" lines give, in any style. A solver may print
/// several assignments, of which the last counts.
class Assignment {
 public:
  explicit Assignment(Listing& listing) : listing_(listing), style_(style_of(listing)) {}

  /// The next values start another assignment.
  void close() { closed_ = true; }

  void add(const Line& words) {
    if (closed_) values_.clear();
    closed_ = false;
    for (std::string_view word : words) {
      if (style_ == Style::bits) {
        if (values_.size() == most()) values_.clear();
        values_ += word;
        continue;
      }
      const bool negated = word.starts_with('-') || word.starts_with('~');
      word.remove_prefix(negated ? 1 : 0);
      numbered_ = !word.starts_with('x');
      const auto variable = parse_unsigned(word.substr(numbered_ ? 0 : 1));
      if (!variable) listing_.malformed("expected a literal, not " + in_quotes(word));
      if (*variable > most()) too_many();
      if (*variable == 0) continue;
      if (*variable <= values_.size() && values_[*variable - 1] != '?') values_.clear();
      values_.resize(std::max<std::size_t>(values_.size(), *variable), unnamed());
      values_[*variable - 1] = negated ? '0' : '1';
    }
  }

  [[nodiscard]] bool empty() const { return values_.empty(); }

  /// `closed` says that the output goes on after the values.
  void finish(bool closed) {
    if (values_.size() > most()) too_many();
    if (style_ == Style::true_variables) values_.resize(most(), '0');
    if (values_.size() < most() || values_.find('?') != std::string::npos) {
      const std::string sign = concat(
          "it sets ", values_.size() - static_cast<std::size_t>(std::ranges::count(values_, '?')),
          " of ", counted(most(), "variable"));
      if (closed) listing_.other_model(sign);
      listing_.cut_short(sign + ", unless it answers another model");
    }
    for (std::size_t at = 0; at < listing_.model.columns.size(); ++at) {
      listing_.set(at, values_.substr(at, 1));
    }
  }

 private:
  [[nodiscard]] char unnamed() const { return style_ == Style::true_variables ? '0' : '?'; }
  std::size_t most() {
    if (numbered_ && in_wcnf_ == 0) in_wcnf_ = size_in_clauses(listing_.model).variables;
    return numbered_ ? in_wcnf_ : listing_.model.columns.size();
  }
  [[noreturn]] void too_many() { listing_.other_model("that has " + counted(most(), "variable")); }

  Listing& listing_;
  Style style_;
  bool closed_ = false;
  /// Answers to WCNF have bare numbers, and those to OPB an x before them.
  bool numbered_ = true;
  std::size_t in_wcnf_ = 0;
  std::string values_;
};

}  // namespace

void read_competition(Listing& listing) {
  if (!listing.model.all_binary()) listing.other_model("that does not come as OPB or WCNF");
  Assignment assignment(listing);
  std::string status;
  bool closed = false;
  for (std::string_view line; listing.input.next_line(line);) {
    line = trim(line);
    if (line.starts_with("s ")) status = trim(line.substr(2));
    if (status == "UNSATISFIABLE") listing.infeasible();
    if (line.starts_with("o ")) {
      listing.state_objective(last_word(line));
      assignment.close();
    }
    if (line.starts_with("v ")) assignment.add(words_of(line.substr(2)));
    closed = line.starts_with("v ") ? line.ends_with(" 0") : closed || line.size() > 1;
  }
  listing.claims_optimal = status == "OPTIMUM FOUND";
  if (assignment.empty()) {
    if (listing.claims_optimal || status == "SATISFIABLE") {
      listing.cut_short("it has no v line, unless the solver prints those only on request");
    }
    if (among(status, {"UNKNOWN", "UNSUPPORTED", "TIMELIMIT"})) listing.no_solution(status);
    listing.malformed("it has no solution yet: there is no v line, and no s line that says why");
  }
  assignment.finish(closed);
}

}  // namespace mfasp
