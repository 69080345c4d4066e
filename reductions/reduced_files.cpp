#include "reductions/reduced_files.hpp"

#include <optional>
#include <string>

#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "core/require.hpp"
#include "core/size.hpp"
#include "generators/block_form.hpp"
#include "generators/construction.hpp"
#include "generators/construction_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/stored/block_file.hpp"
#include "io/stored/record_file.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

Form form_of_output(const std::string& path, const std::string& format) {
  return GraphWriter(path, format).holds_blocks() ? Form::blocks : Form::listed;
}

WrittenGraph write_reduced(const Recipe& recipe, const Maps& maps, const ReducedFiles& files) {
  const GraphWriter writer(files.graph_path, files.format);
  const Form form = form_of_output(files.graph_path, files.format);
  const ExactSize size = size_of(maps.construction);
  if (form == Form::listed) {
    require_buildable(size, files.max_edges,
                      "name the output OUT.blocks to write it in block form, " + maps.advice);
  }
  require(files.record_path != files.graph_path, "the graph and its record need two files");

  Output graph_file(files.graph_path);
  std::optional<Output> record_file;
  if (files.record_path) record_file.emplace(*files.record_path);

  WrittenGraph written{Names(writer.first_number())};
  if (form == Form::blocks) {
    write_blocks(graph_file, BlockForm(maps.construction, recipe.shuffle).graph);
  } else {
    const EdgeStream edges =
        with_progress(stream_of(maps.construction, recipe.shuffle), files.progress);
    written.warnings = writer.write(graph_file, edges, written.names);
  }
  graph_file.finish();

  if (record_file) {
    record_file->write(record_text({recipe, files.source_file, writer.first_number(), size,
                                    maps.forced, form, files.ignored}));
    record_file->commit();
  }
  graph_file.commit();
  return written;
}

}  // namespace mfasp
