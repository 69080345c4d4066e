#include "io/graphs/graph_writer.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/format_list.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

const GraphFormat& format_to_write(const std::string& path, const std::string& name) {
  if (name.empty() && (path == "-" || path.starts_with("/dev/"))) return graph_format("dimacs");

  const std::string extension = extension_of(path);
  std::vector<std::string> known;
  for (const GraphFormat& format : graph_formats()) {
    if (format.write == nullptr) continue;
    if (name.empty() ? format.has_extension(extension) : name == format.name) return format;
    known.push_back(concat(format.name, " (.", Words(format.extensions).next(), ')'));
  }

  const std::string cause = name.empty() ? "the extension names no format that can be written"
                                         : "cannot write " + in_quotes(name);
  throw InputError(cause, "choose with the extension or --output-format from " + join(known, ", "))
      .at(path);
}

/// The same stream, which marks the ends of its edges as they pass.
EdgeStream marking_ends(const EdgeStream& stream, std::vector<char>& touched) {
  EdgeStream marking = stream;
  marking.send = [&](const EdgeSink& sink) {
    stream.send([&](std::span<const Edge> edges) {
      for (const Edge edge : edges) {
        touched[edge.u] = 1;
        touched[edge.v] = 1;
      }
      sink(edges);
    });
  };
  return marking;
}

}  // namespace

GraphWriter::GraphWriter(const std::string& path, const std::string& format)
    : format_(&format_to_write(path, format)) {}

Index GraphWriter::first_number() const { return format_->first_number; }

bool GraphWriter::holds_many() const { return format_->holds_many; }

bool GraphWriter::holds_blocks() const { return format_->name == "blocks"; }

bool GraphWriter::holds_all(const Names& names, Vertex count) const {
  const Names numbers(format_->first_number);
  // What holds for the first of a run of numbers holds for all.
  const Vertex telling = names.numbered() ? std::min<Vertex>(count, 1) : count;
  for (Vertex v = 0; v < telling; ++v) {
    const bool held =
        format_->holds_name != nullptr ? format_->holds_name(names[v]) : names[v] == numbers[v];
    if (!held) return false;
  }
  return true;
}

std::vector<std::string> GraphWriter::write(Output& output, const EdgeStream& stream,
                                            const Names& names) const {
  const Names numbers(format_->first_number);
  const bool keeps_names = holds_all(names, stream.vertex_count);
  std::vector<char> touched(format_->holds_isolated ? 0 : stream.vertex_count, 0);
  format_->write(output, format_->holds_isolated ? stream : marking_ends(stream, touched),
                 keeps_names && format_->holds_name != nullptr ? names : numbers);

  std::vector<std::string> warnings;
  const std::string cannot_hold = concat(output.path(), ": ", format_->name, " cannot hold ");
  if (!keeps_names) {
    warnings.push_back(concat(cannot_hold,
                              "these names, so it drops them and numbers the vertices from ",
                              format_->first_number));
  }
  if (const auto isolated = std::ranges::count(touched, 0); isolated > 0) {
    warnings.push_back(concat(cannot_hold, "isolated vertices, so it drops ", isolated));
  }
  return warnings;
}

}  // namespace mfasp
