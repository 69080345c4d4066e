// The library's public functions for files, which mfasp/files.hpp and mfasp/stability.hpp declare.
#include "mfasp/files.hpp"

#include <string>
#include <vector>

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/sets/set_writer.hpp"
#include "io/stored/block_file.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stability.hpp"

namespace mfasp {
namespace {

void pass_on(const std::vector<std::string>& notices, const FileOptions& options) {
  if (options.notices != nullptr) {
    options.notices->insert(options.notices->end(), notices.begin(), notices.end());
  }
}

template <typename Reader>
auto read(const std::string& path, const FileOptions& options, const Reader& reader) {
  Input input = opened(Input(path), options);
  auto instance = reader(input, options.format);
  pass_on(input.take_notices(), options);
  if (options.ignored != nullptr) {
    options.ignored->insert(options.ignored->end(), input.ignored.begin(), input.ignored.end());
  }
  return instance;
}

}  // namespace

NamedGraph read_graph(const std::string& path, const FileOptions& options) {
  return read(path, options, read_one_graph);
}

WeightedGraph read_weighted_graph(const std::string& path, const FileOptions& options,
                                  const std::string& weight) {
  return read(path, options, [&](Input& input, const std::string& format) {
    return read_with_weights(input, format, weight);
  });
}

SetSystem read_set_system(const std::string& path, const FileOptions& options) {
  return read(path, options, read_sets);
}

void write_graph(const std::string& path, const NamedGraph& graph, const FileOptions& options) {
  if (!graph.names.fits(graph.graph.vertex_count())) {
    throw InputError("the graph needs one name a vertex");
  }
  const GraphWriter writer(path, options.format);
  Output output(path);
  pass_on(writer.write(output, stream_of(graph.graph), graph.names), options);
  output.commit();
}

void write_set_system(const std::string& path, const SetSystem& system,
                      const FileOptions& options) {
  check_set_system(system);
  Output output(path);
  pass_on(write_sets(output, system, options.format), options);
  output.commit();
}

BlockGraph read_block_graph(const std::string& path) {
  Input input = opened(Input(path));
  return read_blocks(input);
}

void write_block_graph(const std::string& path, const BlockGraph& graph) {
  Output output(path);
  write_blocks(output, graph);
  output.commit();
}

}  // namespace mfasp
