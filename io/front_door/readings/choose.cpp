#include "io/front_door/readings/choose.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/checks.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/header.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/preamble.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/front_door/readings/rules.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {
namespace {

Layout placed(const Table& table, const Candidate& candidate, Layout layout) {
  layout.shape = candidate.shape;
  if (!table.sample.empty() && candidate.place != nullptr) candidate.place(table, layout);
  return layout;
}

std::vector<View> possible_views(const Table& table, const Layout& headed) {
  std::vector<View> views;
  for (const Candidate& candidate : rulebook_of(headed.subject).candidates) {
    // Rows with colons are lists, and a header that names two columns leaves out the others.
    const bool keyed = table.cut == Cut::keyed;
    if (keyed && candidate.shape != TableShape::adjlist && candidate.shape != TableShape::rows) {
      continue;
    }
    if (headed.named && candidate.shape != TableShape::cells &&
        candidate.shape != TableShape::pairs) {
      continue;
    }

    View view(table, placed(table, candidate, headed));
    if (keyed ||
        (view.rows.empty() ? candidate.shape == TableShape::pairs : candidate.possible(view))) {
      views.push_back(std::move(view));
    }
  }
  return views;
}

std::pair<const Rule*, const View*> first_rule(const std::vector<View>& views) {
  if (views.empty()) return {};
  for (const Rule& rule : rulebook_of(views[0].layout.subject).rules) {
    for (const View& view : views) {
      if (view.layout.shape == rule.shape && (!rule.alone || views.size() == 1) &&
          rule.holds(view)) {
        return {&rule, &view};
      }
    }
  }
  return {};
}

Layout taken(const Table& table, const Layout& layout) {
  if (layout.titles() > 0) {
    table.input.note("skipped " + counted(layout.titles(), "row") + " above the table");
  }
  if (!layout.header.empty() && !layout.named && !table.input.options.header) {
    table.input.note(concat("took line ", table.sample[layout.above - 1].line, " for a header"));
  }
  if (layout.data(table).empty()) table.input.note("the table has no rows of data");
  return layout;
}

const Rule* failed_check(const View& view) {
  if (view.rows.empty() || view.layout.named) return nullptr;
  const auto failed = std::ranges::find_if(checks, [&](const Rule& check) {
    return (!check.shape || check.shape == view.layout.shape) && check.holds(view);
  });
  return failed == checks.end() ? nullptr : &*failed;
}

Layout accept(const Rule& rule, const View& view) {
  Layout layout = taken(view.table, view.layout);
  layout.inferred = true;
  const bool pairs = layout.shape == TableShape::pairs;
  if (pairs && layout.named && view.width <= 2) return layout;

  const bool plain = pairs ? layout.named || (view.graph && layout.second == 1)
                           : view.has_extension(shape_name(layout.shape));
  // Where weights are kept, their column is not left out.
  const std::size_t width = view.table.input.weights == nullptr ? view.width : 0;
  view.table.input.note_reading(
      concat(pairs ? "read " : "read as ", in_words(layout, width), " (rule ", rule.name, ')'),
      plain);
  return layout;
}

void add_likely_offers(const std::vector<View>& views, std::vector<std::string>& offers) {
  // Ticks are no names, and nor are words of prose. Other checks leave a doubt.
  const bool ticks = std::ranges::any_of(views, [](const View& view) {
    return view.width > 2 && view.repeating_rows() > 0 && view.mostly_ticks();
  });
  for (const View& view : views) {
    const Rule* failed = failed_check(view);
    const bool wrong = failed != nullptr && among(failed->name, {"prose", "zeros"});
    if (wrong || (ticks && !is_grid(view.layout.shape))) continue;

    // A row of one cell makes no pair.
    if (view.layout.shape == TableShape::lines || !starts_unlike_the_rest(view)) {
      add_offers(view, offers);
    } else if (view.layout.shape != TableShape::pairs || view.second.full) {
      offers.push_back(concat(in_words(view.layout, 0), ", from the first row on (",
                              options_for(view.layout), " --no-header)"));
    }
  }
}

/// The readings of what is left without the first rows.
std::vector<std::string> offers_below(Table rest, std::size_t rows, InstanceKind subject) {
  const std::size_t line = rest.sample[rows - 1].line;
  rest.sample.erase(rest.sample.begin(), rest.sample.begin() + static_cast<std::ptrdiff_t>(rows));
  const std::vector<View> views = possible_views(rest, find_header(rest, subject));
  const View* chosen = first_rule(views).second;

  std::vector<std::string> offers;
  if (chosen != nullptr && failed_check(*chosen) == nullptr) {
    offers.push_back(concat(in_words(chosen->layout, 0), " (", options_for(chosen->layout), ')'));
  } else {
    add_likely_offers(views, offers);
  }
  for (std::string& offer : offers) {
    offer = concat("below line ", line, ", ",
                   replace_all(offer, "(--", concat("(--skip ", line, " --")));
  }
  return offers;
}

/// The readings to offer for a table that `check`, or no rule, has stopped.
std::vector<std::string> offers_for(const Table& table, const Layout& headed,
                                    const std::vector<View>& views, const Rule* check) {
  std::size_t skipped = headed.header.empty() ? preamble_size(table) : 0;
  if (std::ranges::any_of(views, starts_unlike_the_rest)) {
    skipped = std::max(skipped, headed.above + 1);
  }
  std::vector<std::string> offers;
  if (skipped > 0) offers = offers_below(table, skipped, headed.subject);

  if (check != nullptr && check->name == "comments") {
    offers.emplace_back("names that begin with # or % (--hash-names)");
  }
  add_likely_offers(views, offers);
  offers.push_back(
      concat("something else: save it as CSV with the columns ",
             headed.subject == InstanceKind::graph ? "Source and Target" : "Set and Element"));
  return offers;
}

std::string cause_of_refusal(const Table& table, const Rule* check) {
  if (check != nullptr) return concat(check->sentence, " (check ", check->name, ')');
  if (table.sample.size() == 1) return "the table has one row, which may be a header";
  return "no one rule accounts for this table";
}

/// Whether a rule would take the table for sets, in a shape that says more than pairs do.
bool reads_as_sets(const Table& table, Layout headed) {
  headed.subject = InstanceKind::sets;
  const Rule* rule = first_rule(possible_views(table, headed)).first;
  return rule != nullptr && rule->shape != TableShape::pairs;
}

Layout infer(const Table& table, const Layout& headed) {
  const std::vector<View> views = possible_views(table, headed);
  const auto [rule, chosen] = first_rule(views);
  const Rule* check = nullptr;
  // Without a rule, a check may still know what is amiss with the last shape, the plainest.
  if (!views.empty()) check = failed_check(rule != nullptr ? *chosen : views.back());
  if (rule != nullptr && check == nullptr) return accept(*rule, *chosen);

  const std::string cause = cause_of_refusal(table, check);
  const std::vector<std::string> offers = offers_for(table, headed, views, check);
  if (const auto stray = stray_cell(table)) refuse_stray_cell(table, *stray, cause, offers);
  const bool odd_start = check != nullptr && check->name == "first-row";
  if (headed.subject == InstanceKind::graph && !odd_start && reads_as_sets(table, headed)) {
    refuse_as_likely_sets(table, cause, offers);
  }
  refuse(table, cause, offers);
}

}  // namespace

Layout choose_layout(Table& table, InstanceKind subject, std::optional<TableShape> asked) {
  Layout headed = find_header(table, subject);
  if (!asked && table.input.options.columns.empty()) return infer(table, headed);

  if (asked) headed.first_row_unsure = false;
  if (!asked || asked == TableShape::pairs) return taken(table, headed);
  const auto candidates = rulebook_of(subject).candidates;
  return taken(table,
               placed(table, *std::ranges::find(candidates, *asked, &Candidate::shape), headed));
}

}  // namespace mfasp
