#include "core/any_graph.hpp"

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <variant>

#include "core/blocks/expand_graph.hpp"
#include "core/edge_stream.hpp"
#include "core/ensure.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

std::string name_of(Form form) { return form == Form::blocks ? "blocks" : "explicit"; }

Form form_named(const std::string& name) {
  return static_cast<Form>(choose("form", name, {name_of(Form::listed), name_of(Form::blocks)}));
}

AnyGraph::AnyGraph(NamedGraph named)
    : listed_(std::make_shared<const Graph>(std::move(named.graph))),
      names_(std::make_shared<const Names>(std::move(named.names))) {}

AnyGraph::AnyGraph(BlockGraph blocks)
    : AnyGraph(std::make_shared<const BlockGraph>(std::move(blocks))) {}

AnyGraph::AnyGraph(const std::variant<Graph, BlockGraph>& graph) {
  if (const auto* blocks = std::get_if<BlockGraph>(&graph)) {
    blocks_ = std::make_shared<const BlockGraph>(*blocks);
  } else {
    listed_ = std::make_shared<const Graph>(std::get<Graph>(graph));
  }
}

AnyGraph::AnyGraph(std::shared_ptr<const BlockGraph> blocks) : blocks_(std::move(blocks)) {}

Form AnyGraph::form() const { return blocks_ ? Form::blocks : Form::listed; }

ExactSize AnyGraph::size() const { return blocks_ ? blocks_->size() : size_of(*listed_); }

AnyGraph AnyGraph::expanded(std::uint64_t max_edges) const {
  if (listed_) return *this;
  return NamedGraph{expand(*blocks_, max_edges)};
}

EdgeStream AnyGraph::edges(std::uint64_t max_edges) const {
  return blocks_ ? stream_of(*blocks_, max_edges) : stream_of(*listed_);
}

std::variant<Graph, BlockGraph> AnyGraph::bare() const {
  if (blocks_) return *blocks_;
  return *listed_;
}

const Graph& AnyGraph::listed() const {
  ensure(listed_ != nullptr, "a block graph is expanded before its edges are used");
  return *listed_;
}

const BlockGraph& AnyGraph::blocks() const {
  ensure(blocks_ != nullptr, "only a block graph has classes");
  return *blocks_;
}

bool AnyGraph::same_as(const AnyGraph& other) const {
  if (form() != other.form()) return false;
  return blocks_ ? *blocks_ == *other.blocks_ : *listed_ == *other.listed_;
}

}  // namespace mfasp
