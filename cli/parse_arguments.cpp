#include "cli/parse_arguments.hpp"

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <cmath>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/flag.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp::cli {
namespace {

namespace po = boost::program_options;

std::vector<po::option> tokenise(const Command& command, const std::vector<std::string>& words) {
  po::options_description known;
  std::vector<std::string> spellings;
  for (const Flag& flag : command.flags) {
    const char letter = flag.name.size() == 1 ? flag.name[0] : flag.letter;
    const std::string name = letter == 0 ? flag.name : concat(flag.name, ',', letter);
    known.add_options()(name.c_str(), new po::untyped_value(flag.value.empty()));
    spellings.push_back("--" + flag.name);
    // "-json" would otherwise be read as a group of short options.
    if (flag.name.size() > 2 && std::ranges::count(words, "-" + flag.name) > 0) {
      throw InputError(concat("unknown option '-", flag.name, "'"),
                       concat("did you mean '--", flag.name, "'?"));
    }
  }
  const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  try {
    return po::command_line_parser(words).options(known).style(style).run().options;
  } catch (const po::unknown_option& error) {
    const std::string name = split(error.get_option_name(), '=')[0];
    const std::string hint = suggestion(name, spellings);
    throw InputError("unknown option " + in_quotes(name),
                     hint.empty() ? "see 'mfasp " + command.name + " --help'" : hint);
  } catch (const po::error& error) {
    throw InputError(error.what());
  }
}

}  // namespace

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words) {
  Arguments arguments;
  for (const po::option& option : tokenise(command, words)) {
    const std::string value = option.value.empty() ? "" : option.value[0];
    if (option.position_key >= 0) {
      arguments.operands.push_back(value);
      continue;
    }
    const Flag& flag = *std::ranges::find(command.flags, option.string_key, &Flag::name);
    if (arguments.has(flag.name) && !flag.repeats) {
      throw InputError("the option --" + flag.name + " is given twice");
    }
    if (value.starts_with("--") && option.original_tokens.size() > 1 && !flag.repeats) {
      throw InputError(concat("the option --", flag.name, " needs its ", flag.value, " before ",
                              in_quotes(value)));
    }
    arguments.values[flag.name].push_back(value);
  }
  if (arguments.has("help")) return arguments;
  if (arguments.operands.size() < command.operands.least) {
    throw InputError("an argument is missing\n" + command.usage());
  }
  if (arguments.operands.size() > command.operands.most) {
    throw InputError(concat("unexpected argument ",
                            in_quotes(arguments.operands[command.operands.most]), '\n',
                            command.usage()));
  }
  if (std::ranges::count(arguments.operands, "-") > 1) {
    throw InputError("standard input can be read only once");
  }
  return arguments;
}

}  // namespace mfasp::cli
