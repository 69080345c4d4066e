// Random instances in every shape and dress are read as themselves or refused, never as another.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/samples.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "tests/basics.hpp"
#include "tests/io/containers.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Words = std::vector<std::string>;

constexpr int usual_cases = 2500;
int cases() { return case_count(usual_cases); }

Words names_for(Random& random, Index count) {
  const Words trees{"elm",  "oak",  "ash", "yew", "fir", "teak", "pine",
                    "lime", "plum", "box", "bay", "fig", "palm", "pear"};
  const auto style = random.below(5);
  Words names;
  for (Index at = 0; at < count; ++at) {
    const Words styles{concat(at), concat(at + 1), concat('n', at), trees[at],
                       trees[at] + " caf\xC3\xA9"};
    names.push_back(styles[style]);
  }
  return names;
}

/// The table as text or a workbook, in some encoding and container.
std::string dressed(Random& random, const Cells& rows) {
  const std::string separator = random.pick(Words{",", ";", "\t", " ", "|", ""});
  std::string text;
  for (Words row : rows) {
    for (std::string& cell : row) {
      if (cell.find_first_of(" ,") != std::string::npos || (cell.empty() && separator == " ")) {
        cell = concat('"', cell, '"');
      }
    }
    text += join(row, separator) + (rows.size() % 2 == 0 ? "\n" : "\r\n");
  }
  if (random.chance(1, 4)) text = replace_all(text, "\xC3\xA9", "\xE9");
  if (separator.empty()) text = workbook_of({{"Data", rows}, {"Empty", {}}});
  const Files files{{"README", "Please cite us."}, {"folder/data", text}};
  if (random.chance(1, 8)) return zip_of(files);
  return random.chance(1, 8) ? tar_gz_of(files) : text;
}

/// Adds a header in known or unknown words, an index, and weights.
void decorate(Random& random, Cells& rows, const Words& known, const Words& unknown) {
  const auto headed = random.below(3);
  Words header = headed == 1 ? known : unknown;
  const auto extra = random.below(5);
  if (extra < 2) header.emplace_back("Amount");
  const bool indexed = random.chance(1, 3);
  if (indexed) header.insert(header.begin(), random.pick(Words{"", "id"}));
  std::size_t index = random.below(2);
  for (Words& row : rows) {
    if (extra < 2) row.push_back(concat(1 + random.below(9), extra == 0 ? ".5" : ""));
    if (indexed) row.insert(row.begin(), concat(index++));
  }
  if (headed > 0) rows.insert(rows.begin(), header);
}

/// The options of an offer such as "--columns 1,2 --header".
FileOptions options_in(const std::string& offer) {
  FileOptions options;
  const Words words = split(offer, ' ');
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at] == "--format") options.format = words.at(at + 1);
    if (words[at] == "--columns") options.columns = split(words.at(at + 1), ',');
    if (words[at] == "--header") options.header = true;
    if (words[at] == "--no-header") options.header = false;
  }
  return options;
}

/// In how many of 100 cases a shape must be read without options. Refusing all would misread none.
struct Share {
  std::string shape;
  int percent;
};

class Tally {
 public:
  explicit Tally(InstanceKind subject) : subject_(subject) {}

  /// The bytes must read as expected, or be refused with an offer of options that read them so.
  void check(const std::string& shape, const Cells& rows, const std::string& bytes,
             const std::string& expected) {
    std::string shown = shape + ": ";
    for (const Words& row : rows) shown += join(row, ",") + " / ";

    ++tried_[shape];
    std::string got;
    const std::string refusal = error_of([&] { got = read(bytes, {}); });
    if (refusal == "no error") {
      ++read_[shape];
      EXPECT_EQ(got, expected) << shown;
      return;
    }
    // No option can tell counts from costs, so that refusal asks for a change to the file.
    const auto asks_about_costs = [](const std::string& message) {
      return message.ends_with("write its entries as 1");
    };
    if (asks_about_costs(refusal)) return;
    const auto is_right = [&](const std::string& offer) {
      const std::string error = error_of([&] { got = read(bytes, options_in(offer)); });
      return error == "no error" ? got == expected : asks_about_costs(error);
    };
    EXPECT_TRUE(std::ranges::any_of(offers_in(refusal), is_right)) << shown << '\n' << refusal;
  }

  void expect(const std::vector<Share>& shares) {
    if (cases() < usual_cases) return;  // The shares of a smaller sample stray too far.
    for (const auto& [shape, percent] : shares) {
      EXPECT_GT(tried_[shape], cases() / 40) << shape;
      EXPECT_GE(100 * read_[shape], percent * tried_[shape])
          << shape << ": read " << read_[shape] << " of " << tried_[shape];
    }
  }

 private:
  [[nodiscard]] std::string read(const std::string& bytes, const FileOptions& options) const {
    Input input = opened(Input("in", bytes), options);
    if (subject_ == InstanceKind::graph) return describe(read_one_graph(input, options.format));
    return describe(read_sets(input, options.format));
  }

  InstanceKind subject_;
  std::map<std::string, int> tried_;
  std::map<std::string, int> read_;
};

/// Whether to go on. A few failures say enough.
bool goes_on(int round) {
  constexpr int most_failures = 8;
  const auto* result = testing::UnitTest::GetInstance()->current_test_info()->result();
  return round < cases() && result->total_part_count() < most_failures;
}

TEST(NeverMisread, Graphs) {
  Random random(31);
  Tally tally(InstanceKind::graph);
  for (int round = 0; goes_on(round); ++round) {
    const Graph graph = samples::any_graph(random, random.between(6, 13));
    // Two or three rows carry too little evidence, and a header above lone edges looks like one.
    const auto branches = [&](Edge edge) {
      return graph.degree(edge.u) + graph.degree(edge.v) > 2;
    };
    if (std::ranges::count_if(graph.edges(), branches) < 6) continue;
    Words names = names_for(random, graph.vertex_count());
    const std::string shape =
        random.pick(Words{"pairs", "pairs", "time", "contacts", "sif", "matrix", "lists"});
    Cells rows;
    const bool labelled = random.chance(1, 2);
    const bool both_ways = random.chance(1, 2);
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      if (shape == "matrix" || shape == "lists") {
        rows.push_back(shape == "lists" || labelled ? Words{names[u]} : Words());
      }
      for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        const bool edge = graph.has_edge(u, v);
        if (shape == "matrix") rows.back().emplace_back(edge ? "1" : "0");
        if (!edge || (v < u && (shape != "lists" || !both_ways))) continue;
        if (shape == "lists") rows.back().push_back(names[v]);
        if (shape == "pairs") rows.push_back({names[u], names[v]});
        if (shape == "time") {
          rows.push_back({concat(1'400'000'000 + 20 * rows.size()), names[u], names[v]});
        }
        for (int again = 0; shape == "contacts" && again < 3; ++again) {
          rows.push_back({concat(140 + 20 * (rows.size() / 2)), names[u], names[v]});
        }
        if (shape == "sif") rows.push_back({names[u], "pp", names[v]});
      }
    }
    if (shape == "pairs") decorate(random, rows, {"Source", "Target"}, {"Lender", "Borrower"});
    if (shape == "matrix" && labelled) {
      rows.insert(rows.begin(), names);
      if (both_ways) rows[0].insert(rows[0].begin(), "");
    }
    std::string expected =
        describe({graph, shape == "matrix" && !labelled ? Names() : Names(names)});
    if (shape != "matrix" && shape != "lists") expected = expected.substr(0, expected.find(" | "));
    tally.check(shape, rows, dressed(random, rows), expected);
  }
  // Times before two columns of numbers leave open which two columns are the ends.
  tally.expect(
      {{"pairs", 80}, {"sif", 95}, {"matrix", 95}, {"lists", 95}, {"time", 45}, {"contacts", 45}});
}

/// With three sets of three elements at least, since less carries too little evidence.
SetSystem telling_set_system(Random& random) {
  for (;;) {
    SetSystem system = samples::set_system(random, 12, 9, 1);
    std::erase_if(system.sets, [](const std::vector<Element>& set) { return set.empty(); });
    const auto is_large = [](const std::vector<Element>& set) { return set.size() > 2; };
    if (std::ranges::count_if(system.sets, is_large) >= 3) return system;
  }
}

TEST(NeverMisread, SetSystems) {
  Random random(32);
  Tally tally(InstanceKind::sets);
  for (int round = 0; goes_on(round); ++round) {
    SetSystem system = telling_set_system(random);
    const Words elements = names_for(random, system.element_count);
    const std::string shape =
        random.pick(Words{"pairs", "rows", "gmt", "cells", "incidence", "lines"});
    const bool counts = random.chance(1, 2);
    Words names;
    Cells rows;
    for (const std::vector<Element>& set : system.sets) {
      const std::string name =
          names.emplace_back(concat(shape == "lines" ? "" : "S", names.size() + 1));
      Words members;
      Words flags(elements.size(), "0");
      for (const Element element : set) {
        members.push_back(elements[element]);
        flags[element] = counts ? concat(1 + random.below(3)) : "1";
        if (shape == "pairs") rows.push_back({name, elements[element]});
      }
      if (shape == "pairs") continue;
      if (shape == "cells") members = {join(members, ", ")};
      rows.push_back(shape == "incidence" ? flags : members);
      if (shape == "gmt") rows.back().insert(rows.back().begin(), "na");
      if (shape != "lines") rows.back().insert(rows.back().begin(), name);
    }
    if (shape == "pairs") decorate(random, rows, {"Set", "Element"}, {"Station", "Town"});
    if (shape == "cells" && random.chance(1, 2)) rows.insert(rows.begin(), {"set", "elements"});
    if (shape == "incidence") {
      rows.insert(rows.begin(), elements);
      rows[0].insert(rows[0].begin(), random.pick(Words{"", "set"}));
    }
    system.set_names = Names(names);
    system.element_names = Names(elements);
    tally.check(shape, rows, dressed(random, rows), describe(system));
  }
  // Half of the cells have no header and half of the matrices no corner, so those must be asked
  // about.
  tally.expect(
      {{"pairs", 60}, {"rows", 90}, {"gmt", 90}, {"cells", 40}, {"incidence", 30}, {"lines", 70}});
}

using Cutting = Scratch;

/// Each start of the file is the whole instance, is refused, or comes with a notice.
void cut_everywhere(const std::string& name, const std::string& text, std::size_t header,
                    const std::function<std::string(Input&)>& reader) {
  Input whole = opened(Input(name, text));
  const std::string expected = reader(whole);
  for (std::size_t size = header; size < text.size(); ++size) {
    (void)error_of([&] {
      Input input = opened(Input(name, std::string_view(text).substr(0, size)));
      const std::string got = reader(input);
      const std::string notice = join(input.take_notices(), "");
      EXPECT_TRUE(got == expected || contains(notice, "no line end")) << name << '\n'
                                                                      << text.substr(0, size);
    });
  }
}

TEST_F(Cutting, AFileThatStatesItsSizeIsNoticed) {
  const auto as_graph = [](Input& input) { return describe(read_one_graph(input)); };
  Random random(33);
  for (int round = 0; round < 4; ++round) {
    const NamedGraph named{samples::any_graph(random, 12)};
    for (const std::string name : {"g.col", "g.gr", "g.txt", "g.graph", "g.mtx", "g.graphml"}) {
      write_graph(path(name), named);
      cut_everywhere(name, read(name), read(name).find('\n') + 1, as_graph);
    }
    cut_everywhere("g.zip", zip_of({{"g.txt", "1 2\n2 3\n"}}), 4, as_graph);
    cut_everywhere("g.tgz", tar_gz_of({{"g.txt", "1 2\n2 3\n"}}), 4, as_graph);
    const SetSystem system = samples::set_system(random, 12, 12, 1);
    for (const std::string name : {"s.hgr", "s.scp"}) {
      write_set_system(path(name), system);
      cut_everywhere(name, read(name), read(name).find('\n') + 1,
                     [](Input& input) { return describe(read_sets(input)); });
    }
  }
  cut_everywhere("gset", "4 4\n1 2 1\n1 3 -1\n2 3 1\n3 4 1\n", 10, as_graph);
  cut_everywhere(
      "band",
      "%%MatrixMarket matrix coordinate real symmetric\n3 3 5\n1 1 2\n2 1 1\n2 2 2\n3 2 1\n3 3 2\n",
      54, as_graph);
}

}  // namespace
}  // namespace mfasp
