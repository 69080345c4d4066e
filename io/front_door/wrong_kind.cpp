#include "io/front_door/wrong_kind.hpp"

#include <cstddef>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/front_door/not_a_graph.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"

namespace mfasp {
namespace {

constexpr std::string_view graph_wanted = ", but a graph is wanted";
constexpr std::string_view sets_wanted = ", but a set system is wanted";

std::string in_brackets(std::string_view format) {
  return format.empty() ? "" : concat(" (", format, " format)");
}

}  // namespace

void refuse_as_set_system(const Input& input, std::size_t line, std::string_view format,
                          const std::string& otherwise) {
  throw NotAGraph(input.place(line),
                  concat("this is a set system", in_brackets(format), graph_wanted), "",
                  otherwise.empty() ? "" : "; " + otherwise);
}

void refuse_as_graph(const Input& input, std::size_t line, std::string_view format,
                     const std::string& advice) {
  input.fail_at(line, concat("this is a graph", in_brackets(format), sets_wanted), advice);
}

void refuse_table_of(InstanceKind found, const Input& input, std::size_t line) {
  if (found == InstanceKind::graph) {
    input.fail_at(line, concat("this table is a graph", sets_wanted));
  }
  throw NotAGraph(input.place(line), concat("this table is a set system", graph_wanted));
}

void refuse_table_options(const Input& input, std::string_view format) {
  const ReadingOptions& given = input.options;
  if (given.columns.empty() && !given.header && !given.hash_names) return;
  input.fail(concat("this is ", format),
             "--columns, --header, --no-header and --hash-names are for tables");
}

}  // namespace mfasp
