// The solution files of the solvers. Each reader says what its solver writes.
#include "io/cells/words.hpp"
#include "models/files.hpp"
#include "models/listing.hpp"

namespace mfasp {
namespace {

using Line = std::vector<std::string_view>;

bool has(std::string_view text, std::string_view part) {
  return lower_case(text).find(part) != std::string::npos;
}

/// The next line that is not blank. `awaited` names what the file still owes.
std::string_view next_line(Listing& listing, const std::string& awaited) {
  for (std::string_view line; listing.input.next_line(line);) {
    if (!trim(line).empty()) return trim(line);
  }
  listing.cut_short("it ends before " + awaited);
}

std::string_view last_word(std::string_view line) {
  return line.substr(line.find_last_of(" \t:=") + 1);
}

void set_by_name(Listing& listing, const Line& words) {
  if (words.size() < 2) listing.malformed("expected a column's name and its value");
  listing.set(words[0], words[1]);
}

/// "STATUS - objective value V", then number, name, value and reduced cost. Stars mark a value out
/// of bounds. With printingOptions=all, the rows come first.
void read_cbc(Listing& listing) {
  listing.sparse = true;
  const std::string_view status = next_line(listing, "its status");
  if (has(status, "infeasible")) listing.infeasible();
  const bool ended_well = status.starts_with("Optimal") || status.starts_with("Stopped");
  if (!ended_well || has(status, "no integer solution")) listing.no_solution(status);
  listing.claims_optimal = status.starts_with("Optimal - ");
  listing.state_objective(last_word(status));
  for (std::string_view line; listing.input.next_line(line);) {
    const Line words = words_of(line.substr(std::min(line.find_first_not_of(" *"), line.size())));
    if (words.empty()) continue;
    if (words.size() != 4) listing.malformed("expected a number, a name and two values");
    if (!words[1].starts_with('c')) listing.set(words[1], words[2]);
  }
}

/// A status, and sections under lines with #. A negative count of columns means that only so many
/// are listed, those that are not 0.
void read_highs(Listing& listing) {
  next_line(listing, "its status");
  const std::string status(next_line(listing, "its status"));
  if (has(status, "infeasible")) listing.infeasible();
  listing.claims_optimal = status == "Optimal";
  next_line(listing, "its values");
  if (next_line(listing, "its values") != "Feasible") listing.no_solution(status);
  listing.state_objective(last_word(next_line(listing, "its values")));

  std::string_view count = last_word(next_line(listing, "its values"));
  listing.sparse = count.starts_with('-');
  if (listing.sparse) count.remove_prefix(1);
  const auto listed = parse_unsigned(count);
  if (!listed) listing.malformed("expected '# Columns' and their number");
  if (!listing.sparse) listing.declare_columns(count);
  for (std::uint64_t at = 0; at < *listed; ++at)
    set_by_name(listing, words_of(next_line(listing, "its last column")));
}

/// "solution status: ...", which the library's own writer leaves out, "objective value: V", and
/// then name, value and cost.
void read_scip(Listing& listing) {
  listing.sparse = true;
  std::string status = "no solution available";
  std::string_view line = next_line(listing, "its status");
  if (line.starts_with("solution status:")) {
    status = trim(line.substr(line.find(':') + 1));
    if (has(status, "infeasible")) listing.infeasible();
    listing.claims_optimal = status == "optimal solution found";
    line = next_line(listing, "its values");
  }
  if (!line.starts_with("objective value:")) listing.no_solution(status);
  listing.state_objective(last_word(line));
  while (listing.input.next_line(line)) {
    if (!trim(line).empty()) set_by_name(listing, words_of(line));
  }
}

/// glpsol --write: "s mip ROWS COLUMNS STATUS OBJECTIVE", "j COLUMN VALUE", and "e o f".
void read_glpk(Listing& listing) {
  for (;;) {
    const std::string_view line = next_line(listing, "the line 'e o f'");
    const Line words = words_of(line);
    if (line == "e o f") return;
    if (line.starts_with("s ")) {
      if (words.size() > 1 && words[1] != "mip")
        listing.no_solution("only the relaxation is solved");
      if (words.size() != 6) listing.malformed("expected 's mip' and four values");
      if (words[4] == "n") listing.infeasible();
      if (words[4] == "u") listing.no_solution("undefined");
      listing.declare_columns(words[3]);
      listing.claims_optimal = words[4] == "o";
      listing.state_objective(words[5]);
    } else if (line.starts_with("j ")) {
      if (words.size() != 3 || !parse_unsigned(words[1]))
        listing.malformed("expected 'j', a column and its value");
      listing.set(parse_unsigned(words[1]).value_or(0) - 1, words[2]);
    }
  }
}

/// glpsol --output: a report. A star marks an integer column, and a long name has its own line.
void read_glpk_report(Listing& listing) {
  const std::string awaited = "its last column";
  for (std::string_view line; !has(line, "column name");) {
    line = next_line(listing, awaited);
    const Line words = words_of(line);
    if (line.starts_with("Columns:") && words.size() > 1) listing.declare_columns(words[1]);
    if (line.starts_with("Objective:") && words.size() > 3) listing.state_objective(words[3]);
    if (!line.starts_with("Status:")) continue;
    if (has(line, "empty") || has(line, "infeasible")) listing.infeasible();
    listing.claims_optimal = line.ends_with("INTEGER OPTIMAL");
    if (!listing.claims_optimal && !line.ends_with("INTEGER NON-OPTIMAL"))
      listing.no_solution(trim(line.substr(7)));
  }
  next_line(listing, awaited);
  for (std::size_t at = 0; at < listing.model.columns.size(); ++at) {
    std::string entry(next_line(listing, awaited));
    if (words_of(entry).size() == 2) entry += concat(' ', next_line(listing, awaited));
    Line words = words_of(entry);
    std::erase(words, "*");
    if (words.size() < 4) listing.malformed("expected a number, a name, a value and bounds");
    listing.set(words[1], words[2]);
  }
}

/// Every column's name and value. A comment gives the objective; nothing gives the status.
void read_gurobi(Listing& listing) {
  for (std::string_view line; listing.input.next_line(line);) {
    if (line.starts_with("# Objective value")) listing.state_objective(last_word(trim(line)));
    const Line words = words_of(line);
    if (words.size() > 2) listing.malformed("expected a column's name and its value");
    if (!words.empty()) set_by_name(listing, words);
  }
}

/// The truth values that "v" lines give, as literals or as one string of bits. A solver may print
/// several assignments, of which the last counts.
class Assignment {
 public:
  explicit Assignment(Listing& listing) : listing_(listing) {}

  void add(const Line& words, bool bits) {
    for (std::string_view word : words) {
      if (bits) {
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
      values_.resize(std::max<std::size_t>(values_.size(), *variable), '?');
      values_[*variable - 1] = negated ? '0' : '1';
    }
  }

  [[nodiscard]] bool empty() const { return values_.empty(); }

  /// `closed` says that the output goes on after the values.
  void finish(bool closed) {
    if (values_.size() > most()) too_many();
    if (values_.size() < most() || values_.find('?') != std::string::npos) {
      const std::string sign = concat(
          "it sets ", values_.size() - static_cast<std::size_t>(std::ranges::count(values_, '?')),
          " of ", counted(most(), "variable"));
      closed ? listing_.other_model(sign)
             : listing_.cut_short(sign + ", unless it answers another model");
    }
    for (std::size_t at = 0; at < listing_.model.columns.size(); ++at)
      listing_.set(at, values_.substr(at, 1));
  }

 private:
  std::size_t most() {
    if (numbered_ && in_wcnf_ == 0) in_wcnf_ = wcnf_variables(listing_.model);
    return numbered_ ? in_wcnf_ : listing_.model.columns.size();
  }
  [[noreturn]] void too_many() { listing_.other_model("that has " + counted(most(), "variable")); }

  Listing& listing_;
  /// Answers to WCNF have bare numbers, and those to OPB an x before them.
  bool numbered_ = true;
  std::size_t in_wcnf_ = 0;
  std::string values_;
};

/// What the MaxSAT Evaluation and the Pseudo-Boolean Competition ask for: "s STATUS", "o COST" and
/// "v VALUES", among lines that mean nothing.
void read_competition(Listing& listing) {
  if (!listing.model.all_binary()) listing.other_model("that does not come as OPB or WCNF");
  bool bits = true;
  for (const std::string& line : split(listing.input.peek_all(), '\n')) {
    if (line.starts_with("v "))
      bits = bits && trim(line.substr(2)).find_first_not_of("01") == std::string::npos;
  }
  Assignment assignment(listing);
  std::string status = "no values";
  bool closed = false;
  for (std::string_view line; listing.input.next_line(line);) {
    line = trim(line);
    if (line.starts_with("s ")) status = trim(line.substr(2));
    if (status == "UNSATISFIABLE") listing.infeasible();
    if (line.starts_with("o ")) listing.state_objective(last_word(line));
    if (line.starts_with("v ")) assignment.add(words_of(line.substr(2)), bits);
    closed = line.starts_with("v ") ? line.ends_with(" 0") : closed || line.size() > 1;
  }
  listing.claims_optimal = status == "OPTIMUM FOUND";
  if (assignment.empty()) {
    if (listing.claims_optimal || status == "SATISFIABLE")
      listing.cut_short("it has no v line, unless the solver prints those only on request");
    listing.no_solution(status);
  }
  assignment.finish(closed);
}

}  // namespace

void read_listing(Listing& listing) {
  const std::string_view text = trim(listing.input.peek_all());
  const std::string_view first = text.substr(0, text.find('\n'));
  const auto some_line = [&](const std::string& start) {
    return text.starts_with(start) || text.find('\n' + start) != std::string_view::npos;
  };
  const auto read = [&](const char* format, void (*reader)(Listing&)) {
    listing.format = format;
    reader(listing);
  };
  if (text.empty()) listing.cut_short("it is empty");
  if (has(first, " - objective value")) return read("CBC", read_cbc);
  if (trim(first) == "Model status") return read("HiGHS", read_highs);
  if (first.starts_with("solution status:") || first.starts_with("objective value:") ||
      first.starts_with("no solution"))
    return read("SCIP", read_scip);
  if (first.starts_with("c Problem:") || some_line("s mip ")) return read("GLPK", read_glpk);
  if (first.starts_with("Problem:")) return read("GLPK", read_glpk_report);
  if (first.starts_with("c ") || some_line("s ") || some_line("v ") || some_line("o "))
    return read("v lines", read_competition);
  const Line words = words_of(first);
  if (first.starts_with('#') || (words.size() == 2 && is_number(words[1])))
    return read("Gurobi", read_gurobi);
  next_line(listing, "its first line");
  listing.malformed(
      "this is no solution file of CBC, HiGHS (in its default style), SCIP, GLPK or Gurobi, and "
      "has no v lines; docs/solvers.md says how each solver writes one");
}

}  // namespace mfasp
