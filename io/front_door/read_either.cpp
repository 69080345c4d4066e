#include "io/front_door/read_either.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/detect/marks.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/front_door/readings/header.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/graphs/format_list.hpp"
#include "io/sets/format_list.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

InputError neither(const InputError& as_graph, const InputError& as_sets) {
  std::vector<std::string> causes;
  std::vector<std::string> advice;
  for (const auto& [kind, error] :
       {std::pair("a graph, ", &as_graph), {"a set system, ", &as_sets}}) {
    const std::string place = error->place().empty() ? "" : error->place() + ": ";
    causes.push_back(concat("as ", kind, place, error->cause()));
    if (!error->advice().empty()) advice.push_back(concat("for ", kind, error->advice()));
  }
  return InputError(join(causes, "; "), join(advice, "; "));
}

bool is_for_sets_only(const std::string& format) {
  return std::ranges::count(graph_format_names(), format) == 0 &&
         std::ranges::count(set_format_names(), format) > 0;
}

}  // namespace

bool seems_set_system(Input& input) {
  const std::string format = marked_format(input);
  if (!format.empty()) return marks_set_system(format);

  const Cut cut = cut_of(input);
  if (cut == Cut::keyed || cut == Cut::listed) return cut == Cut::keyed;
  const Table table(input, cut);
  return extension_of(input.name()) == "gmt" ||
         (!table.sample.empty() && subject_of(table.sample[0].fields) == InstanceKind::sets);
}

std::variant<NamedGraph, SetSystem> read_graph_or_sets(Input& input, const std::string& format) {
  if (format.empty() && seems_set_system(input)) return read_sets(input, format);

  Input copy(input.name(), input.peek_all());
  copy.options = input.options;
  try {
    (void)read_one_graph(copy, format);
  } catch (const InputError& as_graph) {
    try {
      return read_sets(input, format);
    } catch (const InputError& as_sets) {
      throw neither(as_graph, as_sets);
    }
  }
  return read_one_graph(input, format);
}

bool converts_set_system(Input& input, const std::string& format, const std::string& output_path,
                         const std::string& output_format) {
  if (is_for_sets_only(format) || is_for_sets_only(output_format)) return true;
  const std::string extension = extension_of(output_path);
  if (extension == "scp" || is_for_sets_only(extension)) return true;
  // A table can hold either.
  return extension == "csv" && format.empty() && seems_set_system(input);
}

}  // namespace mfasp
