#include "models/answers/answer_formats.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "models/answers/competition_answer.hpp"
#include "models/answers/listing.hpp"
#include "models/answers/milp_answers.hpp"

namespace mfasp {
namespace {

struct AnswerFormat {
  const char* name;
  void (*read)(Listing&);
};

/// The first sign that the text shows decides.
std::optional<AnswerFormat> format_of(std::string_view text) {
  const std::string_view first = text.substr(0, text.find('\n'));
  const auto some_line = [&](const std::string& start) {
    return text.starts_with(start) || text.find('\n' + start) != std::string_view::npos;
  };

  if (lower_case(first).find(" - objective value") != std::string::npos) {
    return AnswerFormat{"CBC", read_cbc};
  }
  if (trim(first) == "Model status") return AnswerFormat{"HiGHS", read_highs};
  if (first.starts_with("solution status:") || first.starts_with("objective value:") ||
      first.starts_with("no solution")) {
    return AnswerFormat{"SCIP", read_scip};
  }
  if (text.find("<CPLEXSolution") != std::string_view::npos) {
    return AnswerFormat{"CPLEX", read_cplex};
  }
  if (some_line("=obj=") || some_line("=infeas=")) {
    return AnswerFormat{"MIPLIB", read_names_and_values};
  }
  if (first.starts_with("c Problem:") || some_line("s mip ")) {
    return AnswerFormat{"GLPK", read_glpk};
  }
  if (first.starts_with("Problem:")) return AnswerFormat{"GLPK", read_glpk_report};
  if (first.starts_with("c ") || some_line("s ") || some_line("v ") || some_line("o ")) {
    return AnswerFormat{"v lines", read_competition};
  }
  const std::vector<std::string_view> words = words_of(first);
  if (words.size() == 2 && is_digits(words[0]) && is_digits(words[1])) {
    return AnswerFormat{"CBC", read_cbc_numbers};
  }
  if (first.starts_with('#') || (words.size() == 2 && is_number(words[1]))) {
    return AnswerFormat{"Gurobi", read_names_and_values};
  }
  return std::nullopt;
}

}  // namespace

void read_listing(Listing& listing) {
  const std::string_view text = trim(listing.input.peek_all());
  if (text.empty()) listing.cut_short("it is empty");

  const std::optional<AnswerFormat> format = format_of(text);
  if (!format) {
    listing.next_line("its first line");
    listing.malformed(
        "this is no solution file of CBC, HiGHS (in its default style), SCIP, GLPK, Gurobi, CPLEX "
        "or MIPLIB, and has no v lines",
        "docs/solvers.md says how each solver writes one");
  }
  listing.format = format->name;
  format->read(listing);
}

}  // namespace mfasp
