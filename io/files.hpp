// Graphs and set systems in any format. An empty format name means: detect it, or go by the
// extension.
#pragma once

#include "core/any_graph.hpp"
#include "io/front_door/open.hpp"
#include "io/graphs/formats.hpp"

namespace mfasp {

[[nodiscard]] std::vector<std::string> graph_format_names();
/// The format whose error a text gets that fits none; "table" if the extension names no other.
[[nodiscard]] std::string format_by_extension(std::string_view extension);

void read_graphs(Input& input, const std::string& format, const GraphSink& sink);
/// Fails unless the file holds exactly one graph.
[[nodiscard]] NamedGraph read_one_graph(Input& input, const std::string& format = {});
/// The same two, but a block graph stays in block form.
void read_any_graphs(Input& input, const std::string& format,
                     const std::function<void(AnyGraph)>& sink);
[[nodiscard]] AnyGraph read_any_graph(Input& input, const std::string& format = {});

class GraphWriter {
 public:
  /// Throws InputError unless the format can be written. DIMACS is the default for "-".
  GraphWriter(const std::string& path, const std::string& format);

  /// The number that the first vertex has when the graph is written without names.
  [[nodiscard]] Index first_number() const;
  [[nodiscard]] bool holds_many() const;
  [[nodiscard]] bool holds_blocks() const;
  /// Returns warnings about what the format could not hold.
  std::vector<std::string> write(Output& output, const EdgeStream& stream,
                                 const Names& names) const;

 private:
  std::size_t format_;
};

[[nodiscard]] std::vector<std::string> set_format_names();

/// Each set comes back in ascending order, without repeats.
[[nodiscard]] SetSystem read_sets(Input& input, const std::string& format = {});

/// Returns warnings about what the format could not hold.
std::vector<std::string> write_sets(Output& output, const SetSystem& system,
                                    const std::string& format = {});

}  // namespace mfasp
