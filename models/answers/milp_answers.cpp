#include "models/answers/milp_answers.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "io/text/xml.hpp"
#include "models/answers/listing.hpp"

namespace mfasp {
namespace {

using Line = std::vector<std::string_view>;

bool has(std::string_view text, std::string_view part) {
  return lower_case(text).find(part) != std::string::npos;
}

void set_by_name(Listing& listing, const Line& words) {
  if (words.size() < 2) listing.malformed("expected a column's name and its value");
  listing.set(words[0], words[1]);
}

}  // namespace

void read_cbc(Listing& listing) {
  listing.sparse = true;
  const std::string_view status = listing.next_line("its status");
  if (has(status, "infeasible")) listing.infeasible();
  const bool ended_well = status.starts_with("Optimal") || status.starts_with("Stopped");
  if (!ended_well || has(status, "no integer solution")) listing.no_solution(status);
  listing.claims_optimal = status.starts_with("Optimal - ");
  if (status.starts_with("Stopped")) listing.stopped = status.substr(0, status.find(" - "));
  listing.state_objective(last_word(status));
  for (std::string_view line; listing.input.next_line(line);) {
    const Line words = words_of(line.substr(std::min(line.find_first_not_of(" *"), line.size())));
    if (words.empty()) continue;
    if (words.size() != 4) listing.malformed("expected a number, a name and two values");
    if (!words[1].starts_with('c')) listing.set(words[1], words[2]);
  }
}

void read_cbc_numbers(Listing& listing) {
  constexpr std::string_view feasible = "2";
  constexpr std::string_view optimal = "5";

  const Line sizes = words_of(listing.next_line("its sizes"));
  const std::uint64_t rows = parse_unsigned(sizes.at(0)).value_or(0);
  listing.declare_columns(sizes.at(1));

  const Line status = words_of(listing.next_line("its status"));
  if (status.size() != 2) listing.no_solution("only the relaxation is solved");
  if (!among(status[0], {feasible, optimal})) listing.no_solution("no integer solution");
  listing.claims_optimal = status[0] == optimal;

  // The objective has only six digits, which are too few to check.
  for (std::uint64_t at = 0; at < rows; ++at) listing.next_line("its last row");
  for (std::size_t at = 0; at < listing.model.columns.size(); ++at) {
    listing.set(at, listing.next_line("its last column"));
  }
}

void read_highs(Listing& listing) {
  listing.next_line("its status");
  const std::string status(listing.next_line("its status"));
  if (has(status, "infeasible")) listing.infeasible();
  listing.claims_optimal = status == "Optimal";
  listing.next_line("its values");
  if (listing.next_line("its values") != "Feasible") listing.no_solution(status);
  listing.state_objective(last_word(listing.next_line("its values")));

  std::string_view count = last_word(listing.next_line("its values"));
  listing.sparse = count.starts_with('-');
  if (listing.sparse) count.remove_prefix(1);
  const auto listed = parse_unsigned(count);
  if (!listed) listing.malformed("expected '# Columns' and their number");
  if (!listing.sparse) listing.declare_columns(count);
  for (std::uint64_t at = 0; at < *listed; ++at) {
    set_by_name(listing, words_of(listing.next_line("its last column")));
  }
}

void read_scip(Listing& listing) {
  listing.sparse = true;
  std::string status = "no solution available";
  std::string_view line = listing.next_line("its status");
  if (line.starts_with("solution status:")) {
    status = trim(line.substr(line.find(':') + 1));
    if (has(status, "infeasible")) listing.infeasible();
    listing.claims_optimal = status == "optimal solution found";
    line = listing.next_line("its values");
  }
  if (!line.starts_with("objective value:")) listing.no_solution(status);
  listing.state_objective(last_word(line));
  while (listing.input.next_line(line)) {
    if (!trim(line).empty()) set_by_name(listing, words_of(line));
  }
}

void read_glpk(Listing& listing) {
  for (;;) {
    const std::string_view line = listing.next_line("the line 'e o f'");
    const Line words = words_of(line);
    if (line == "e o f") return;
    if (line.starts_with("s ")) {
      if (words.size() > 1 && words[1] != "mip") {
        listing.no_solution("only the relaxation is solved");
      }
      if (words.size() != 6) listing.malformed("expected 's mip' and four values");
      if (words[4] == "n") listing.infeasible();
      if (words[4] == "u") listing.no_solution("undefined");
      listing.declare_columns(words[3]);
      listing.claims_optimal = words[4] == "o";
      listing.state_objective(words[5]);
    } else if (line.starts_with("j ")) {
      if (words.size() != 3 || !parse_unsigned(words[1])) {
        listing.malformed("expected 'j', a column and its value");
      }
      listing.set(parse_unsigned(words[1]).value_or(0) - 1, words[2]);
    }
  }
}

void read_glpk_report(Listing& listing) {
  const std::string awaited = "its last column";
  for (std::string_view line; !has(line, "column name");) {
    line = listing.next_line(awaited);
    const Line words = words_of(line);
    if (line.starts_with("Columns:") && words.size() > 1) listing.declare_columns(words[1]);
    if (line.starts_with("Objective:") && words.size() > 3) listing.state_objective(words[3]);
    if (!line.starts_with("Status:")) continue;
    if (has(line, "empty") || has(line, "infeasible")) listing.infeasible();
    listing.claims_optimal = line.ends_with("INTEGER OPTIMAL");
    if (!listing.claims_optimal && !line.ends_with("INTEGER NON-OPTIMAL")) {
      listing.no_solution(trim(line.substr(7)));
    }
  }
  listing.next_line(awaited);
  for (std::size_t at = 0; at < listing.model.columns.size(); ++at) {
    std::string entry(listing.next_line(awaited));
    if (words_of(entry).size() == 2) entry += concat(' ', listing.next_line(awaited));
    Line words = words_of(entry);
    std::erase(words, "*");
    if (words.size() < 4) listing.malformed("expected a number, a name, a value and bounds");
    listing.set(words[1], words[2]);
  }
}

void read_names_and_values(Listing& listing) {
  for (std::string_view line; listing.input.next_line(line);) {
    if (line.starts_with("# Objective value")) listing.state_objective(last_word(trim(line)));
    const Line words = words_of(line);
    if (words.empty()) continue;
    if (words[0] == "=infeas=") listing.infeasible();
    if (words.size() != 2) listing.malformed("expected a column's name and its value");
    if (words[0] == "=obj=") {
      listing.sparse = true;
      listing.state_objective(words[1]);
    } else {
      listing.set(words[0], words[1]);
    }
  }
}

void read_cplex(Listing& listing) {
  if (listing.input.peek_all().find("</CPLEXSolution>") == std::string_view::npos) {
    listing.cut_short("it ends before </CPLEXSolution>");
  }
  listing.sparse = true;
  XmlReader xml(listing.input);
  int headers = 0;
  xml.on_open = [&](std::string_view name) {
    if (name == "header" && ++headers == 1) {
      const std::string_view status = xml.attribute("solutionStatusString");
      if (has(status, "infeasible")) listing.infeasible();
      listing.claims_optimal = status == "integer optimal solution";
      if (!has(status, "integer")) listing.stopped = status;
      listing.state_objective(xml.required(name, "objectiveValue"));
    }
    if (name == "variable" && headers == 1) {
      listing.set(xml.required(name, "name"), xml.required(name, "value"));
    }
  };
  xml.run();
}

}  // namespace mfasp
