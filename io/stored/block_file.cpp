#include "io/stored/block_file.hpp"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/blocks/block_graph.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

constexpr std::uint64_t version = 1;

struct Reader {
  Input& input;
  Words words = Words();
  std::vector<BlockClass> classes{};
  std::vector<BlockJoin> joins{};
  std::vector<std::size_t> class_lines{};
  std::vector<std::size_t> join_lines{};

  BlockGraph run() {
    if (!next_line() || words.next() != block_file_magic) {
      input.fail(
          concat("a block graph starts with the line '", block_file_magic, ' ', version, "'"));
    }
    if (const std::uint64_t given = words.number(input, "version"); given != version) {
      input.fail(concat("this is version ", given, " of the format, and this mfasp reads version ",
                        version));
    }
    words.finish(input, "the version");
    while (read_statement()) {
    }
    if (next_line()) input.fail("unexpected " + in_quotes(words.next()) + " after 'end'");
    try {
      return {std::move(classes), joins};
    } catch (const BlockError& error) {
      const bool of_class = error.item == BlockError::Item::a_class;
      input.fail_at((of_class ? class_lines : join_lines)[error.index], error.fault);
    }
  }

  bool next_line() {
    for (std::string_view line; input.next_line(line);) {
      words = Words(line);
      if (!words.done()) return true;
    }
    return false;
  }

  bool read_statement() {
    if (!next_line()) input.fail("the file has no closing line 'end'", "is it truncated?");
    const std::string_view kind = words.next();
    if (kind == "join") {
      read_join();
    } else if (kind == "class") {
      read_class();
    } else if (kind != "end") {
      input.fail("expected 'class', 'join' or 'end', but found " + in_quotes(kind));
    }
    words.finish(input, concat("the ", kind));
    return kind != "end";
  }

  Count count(std::string_view what) {
    const std::string_view word = words.next();
    if (word.empty()) input.fail(concat("the line ends before its ", what));
    const auto value = parse_count(word);
    if (!value) input.fail(concat(what, ' ', in_quotes(word), " is not a whole number up to 1e36"));
    return *value;
  }

  void read_class() {
    if (classes.size() == limits::vertices) {
      input.fail("there are more classes than the limit of 1e9");
    }
    if (const std::uint64_t given = words.number(input, "class"); given != classes.size() + 1) {
      input.fail(concat("classes are numbered in order, so this one is ", classes.size() + 1,
                        ", not ", given));
    }
    BlockClass& added = classes.emplace_back();
    added.copies = count("number of copies");
    added.size = count("clique size");
    class_lines.push_back(input.line_number());
    if (words.done()) return;
    if (const std::string_view word = words.next(); word != "pendant") {
      input.fail("expected 'pendant SIZE' or the end of the line, but found " + in_quotes(word));
    }
    added.pendant = count("pendant size");
    if (added.pendant == 0) input.fail("a pendant clique must have an odd size, not 0");
  }

  [[nodiscard]] Index class_named(std::string_view word) const {
    if (word.empty()) input.fail("a join needs a class, and a class or a run such as 2-5");
    if (!is_digits(word)) input.fail("class " + in_quotes(word) + " is not a whole number");
    const std::uint64_t number = parse_unsigned(word).value_or(0);
    if (number - 1 >= limits::vertices) {
      input.fail("class " + in_quotes(word) + " is out of range (classes count from 1)");
    }
    return static_cast<Index>(number - 1);
  }

  void read_join() {
    const Index one = class_named(words.next());
    const std::string_view run = words.next();
    const std::size_t dash = run.find('-', 1);
    const Index first = class_named(run.substr(0, dash));
    joins.push_back(
        {one, first, dash == std::string_view::npos ? first : class_named(run.substr(dash + 1))});
    join_lines.push_back(input.line_number());
  }
};

}  // namespace

BlockGraph read_blocks(Input& input) { return Reader{input}.run(); }

void write_blocks(Output& output, const BlockGraph& graph) {
  output.write(concat(block_file_magic, ' ', version, '\n'));
  for (Index at = 0; at < graph.classes().size(); ++at) {
    const auto [copies, size, pendant] = graph.classes()[at];
    output.write(concat("class ", at + 1, ' ', to_string(copies), ' ', to_string(size),
                        pendant > 0 ? " pendant " + to_string(pendant) : "", '\n'));
  }
  for (const auto [a, b] : graph.pairs().edges()) {
    output.write(concat("join ", a + 1, ' ', b + 1, '\n'));
  }
  for (const auto [one, first, last] : graph.runs()) {
    output.write(concat("join ", one + 1, ' ', first + 1, '-', last + 1, '\n'));
  }
  output.write("end\n");
}

}  // namespace mfasp
