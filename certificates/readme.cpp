#include "certificates/readme.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/ensure.hpp"
#include "core/text.hpp"
#include "io/text/markdown.hpp"

namespace mfasp {
namespace {

constexpr std::string_view manual =
#include <certificate-proofs.md.inc>
    ;

struct ArgumentText {
  std::string name;
  /// The headings of the sections that prove it.
  std::vector<std::string> sections;
};

const ArgumentText& text_of(Argument argument) {
  // In the order of the enumeration.
  static const std::vector<ArgumentText> texts{
      {"components", {"The price of exposing a vertex", "The bound by components"}},
      {"prices", {"The price of exposing a vertex", "The price model"}},
      {"structural", {"The structural model"}},
      {"source", {"The price of exposing a vertex", "The source models", "The reductions"}}};
  return texts[static_cast<std::size_t>(argument)];
}

/// From the line break before the heading to the one before the next.
std::string_view section(std::string_view heading) {
  const std::size_t start = manual.find(concat("\n## ", heading, '\n'));
  ensure(start != std::string_view::npos, "the manual has the sections of a certificate");
  return manual.substr(start, manual.find("\n## ", start + 1) - start);
}

}  // namespace

std::string name_of(Argument argument) { return text_of(argument).name; }

std::string certificate_readme(Argument argument, const std::string& claim,
                               const std::vector<std::string>& ignored) {
  std::string text = concat(certificate_title, certificate_version, "\n\n", claim, '\n');
  for (const std::string& sentence : ignored) {
    text +=
        concat("\n**Weights were dropped.** In reading the input, mfasp ",
               markdown_escaped(sentence), ".\nThe claim is not about the weighted original.\n");
  }
  text += concat(
      "\nA stabilizer adds weight to edges until a matching weighs as much as any fractional "
      "one.\n",
      "The lower bound in this folder uses the argument `", name_of(argument),
      "`, which this page proves.\n");

  for (const char* heading :
       {"Checking a certificate", "What you still trust", "Stabilizers and their cost"}) {
    text += section(heading);
  }
  for (const std::string& heading : text_of(argument).sections) text += section(heading);
  if (argument != Argument::components) text += section("Reading a proof file");
  return text;
}

}  // namespace mfasp
