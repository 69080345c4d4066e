#include "io/graphs/graph_reader.hpp"

#include <string>
#include <string_view>

#include "core/any_graph.hpp"
#include "core/ensure.hpp"
#include "io/bytes/extension.hpp"
#include "io/graphs/format_list.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/stored/block_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

AnyGraph read_graph_as(Input& input, std::string_view format) {
  if (format == "blocks") return read_blocks(input);

  const GraphFormat& chosen = graph_format(format);
  ensure(chosen.read != nullptr, "only the front door reads tables");
  return only_graph(input, [&](const GraphSink& sink) { chosen.read(input, sink); });
}

AnyGraph read_graph_by_extension(const std::string& path) {
  Input input(path);
  const std::string extension = extension_of(path);
  for (const GraphFormat& format : graph_formats()) {
    if (format.read != nullptr && format.has_extension(extension)) {
      return read_graph_as(input, format.name);
    }
  }
  throw InputError("the extension names no format of graphs").at(input.name());
}

}  // namespace mfasp
