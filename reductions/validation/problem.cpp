#include "reductions/validation/problem.hpp"

#include "io/bytes/output.hpp"

namespace mfasp {

const std::vector<SourceProblem>& source_problems() {
  // Never destroyed: a thread that outlives main may still be validating.
  static const auto* const all =
      new std::vector{mkec_problem(), set_cover_problem(), vertex_cover_problem(), sat_problem()};
  return *all;
}

const SourceProblem& source_problem(std::string_view name) {
  return source_problems()[choose("problem", name, names_of(source_problems()))];
}

SourceProblem described(const SomeProblem& problem) {
  const auto* custom = std::get_if<CustomProblem>(&problem);
  if (custom == nullptr) return source_problem(std::get<std::string>(problem));

  const auto write_text = [](const std::string& path, const Source& source) {
    write_file(path, source.text + '\n');
  };
  const std::array kinds{problem_on_graphs(), set_cover_problem(), sat_problem(),
                         SourceProblem{.name = {}, .extension = "txt", .write = write_text}};
  SourceProblem made = kinds.at(
      choose("kind of source", custom->sources, {"graphs", "set-systems", "formulas", "own"}));
  made.optimum = [custom](const Source& source, const Stop&) {
    if (!custom->optimum) throw InputError("the problem has no function for its optimum");
    return custom->optimum(source);
  };
  made.maximize = custom->maximize;
  made.fault = nullptr;
  made.value = custom->value;
  if (custom->smaller) made.deletions = custom->smaller;
  if (custom->read)
    made.read = [custom](Input& input, const std::string&) { return custom->read(input.name()); };
  return made;
}

std::string to_string(const Source& source, std::uint32_t first_number) {
  if (source.own.has_value()) return source.text;
  const auto listed = [](const auto& numbers, Amount shift, const char* separator) {
    std::vector<std::string> words;
    for (const Amount number : numbers) words.push_back(concat(number + shift));
    return join(words, separator);
  };
  std::string text = source.sets.empty() ? counted(source.n, "vertex", "vertices") +
                                               (source.edges.empty() ? ", no edges" : ", edges")
                                         : counted(source.n, "element") + ", sets";
  if (!source.clauses.empty()) text = counted(source.n, "variable") + ", clauses";
  for (const auto [u, v] : source.edges)
    text += concat(' ', u + first_number, '-', v + first_number);
  for (const auto& set : source.sets) text += concat(" {", listed(set, first_number, ","), '}');
  for (const auto& clause : source.clauses) text += concat(" (", listed(clause, 0, " "), ')');
  return source.k > 0 ? concat(text, ", k = ", source.k) : text;
}

}  // namespace mfasp
