// Which two columns hold the names. The others must look like an index, weights, times or
// attributes.
#include "core/text.hpp"
#include "io/readings/layout.hpp"

namespace mfasp {
namespace {

using Pair = std::pair<std::size_t, std::size_t>;
constexpr std::size_t most_columns = 12;

class Judge {
 public:
  Judge(const Table& table, const Layout& headed, Subject subject)
      : table_(table), headed_(headed), subject_(subject), rows_(headed.data(table)) {
    for (std::size_t at = 0; at < std::min(std::max<std::size_t>(widest(rows_), 2), most_columns);
         ++at)
      columns_.emplace_back(rows_, at);
    for (std::size_t at = 0; at < columns_.size(); ++at) {
      if (could_hold_names(at)) candidates_.push_back(at);
    }
  }

  [[nodiscard]] std::vector<Fit> fits() const {
    if (rows_.empty()) return {fit(Fit::certain, {0, 1})};
    if (widest(rows_) <= 2) {
      const bool values = columns_[1].measures && !columns_[1].whole &&
                          !columns_[1].names.empty() && columns_[0].overlap(columns_[1]) == 0 &&
                          (!columns_[0].measures || columns_[0].whole);
      return {fit(values || is_index(0) ? Fit::possible : Fit::plausible, {0, 1})};
    }
    if (candidates_.size() < 2) {
      const bool alike =
          columns_[0].overlap(columns_[1]) > 0 && columns_[0].full && columns_[1].full;
      return {fit(alike && accounts_for_all({0, 1}) ? Fit::plausible : Fit::possible, {0, 1})};
    }
    const Pair base{candidates_[0], candidates_[1]};
    std::vector<Pair> rivals;
    for (const std::size_t one : candidates_) {
      for (const std::size_t other : candidates_) {
        if (one < other && Pair(one, other) != base && is_rival({one, other}, base))
          rivals.emplace_back(one, other);
      }
    }
    if (rivals.size() == 1 && yields(base, rivals[0]) && accounts_for_all(rivals[0]))
      return {fit(Fit::plausible, rivals[0])};
    std::vector<Fit> all{fit(accounts_for_all(base) ? Fit::plausible : Fit::possible, base)};
    for (const Pair& rival : rivals) {
      if (all.size() < 4) all.push_back(fit(Fit::possible, rival));
    }
    return all;
  }

 private:
  [[nodiscard]] std::string heading(std::size_t at) const {
    return at < headed_.header.size() ? bare(headed_.header[at]) : "?";
  }

  [[nodiscard]] bool is_index(std::size_t at) const {
    return columns_[at].distinct() && !headed_.header.empty() &&
           ((at == 0 && among(heading(at), {"", "unnamed0"})) ||
            (columns_.size() > 2 && columns_[at].counts_up &&
             among(heading(at), {"id", "index", "row", "no", "nr", "x", "edge", "edgeid"})));
  }

  [[nodiscard]] bool could_hold_names(std::size_t at) const {
    const Column& column = columns_[at];
    return (column.full || at < 2) && (column.whole || !column.measures) && !is_index(at) &&
           !among(heading(at), {"weight", "cost", "time", "timestamp", "date", "year", "value",
                                "score", "amount", "count"});
  }

  /// How many rows would be loops or repeats.
  [[nodiscard]] std::size_t flaws(Pair pair, bool repeats) const {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    std::size_t count = 0;
    for (const Table::Row& row : rows_) {
      const std::pair names(cell_at(row, pair.first), cell_at(row, pair.second));
      if ((subject_ == Subject::graph && names.first == names.second) ||
          (!seen.insert(names).second && repeats))
        ++count;
    }
    return count;
  }

  [[nodiscard]] double overlap(Pair pair) const {
    return columns_[pair.first].overlap(columns_[pair.second]);
  }

  /// Whether the columns go 1 2, 2 3, 3 4, as a path's do.
  [[nodiscard]] bool follows(Pair pair) const {
    for (std::size_t at = 0; at + 1 < rows_.size(); ++at) {
      if (columns_[pair.second].cells[at] != columns_[pair.first].cells[at + 1]) return false;
    }
    return true;
  }

  [[nodiscard]] bool is_rival(Pair pair, Pair base) const {
    const Column& start = columns_[base.first];
    const bool after_start = pair == Pair(base.second, candidates_[2]);
    const bool numbers = columns_[pair.first].whole && columns_[pair.second].whole;
    if (after_start && start.whole && rows_.size() > 1) {
      const bool epoch =
          std::ranges::all_of(start.cells,
                              [](std::string_view cell) { return cell.size() >= 9; }) &&
          (!columns_[base.second].whole || columns_[base.second].cells[0].size() < 9);
      const bool weights =
          columns_[pair.second].constant() && columns_[pair.second].whole && overlap(base) > 0;
      if (epoch || (start.counts_up &&
                    !(rows_.size() > 2 && follows(base) && flaws(pair, true) >= flaws(base, true) &&
                      overlap(base) > overlap(pair)) &&
                    !weights && flaws(pair, true) <= flaws(base, true) &&
                    (rows_.size() > 2 || !follows(base) || !headed_.header.empty())))
        return true;
    }
    if (subject_ == Subject::sets)
      return after_start && start.distinct() && is_series(start.cells) &&
             !columns_[pair.first].distinct() && !columns_[pair.second].measures;
    if (!numbers) {
      const bool middle = pair == Pair(base.first, base.second + 1) &&
                          columns_[base.second].constant() && !columns_[pair.second].measures &&
                          !columns_[base.first].measures;
      const bool attributes = columns_[pair.first].names.size() < 3 &&
                              columns_[pair.second].names.size() < 3 && rows_.size() > 4;
      return overlap(base) == 0 && !attributes && (overlap(pair) > 0 || middle);
    }
    if (!columns_[base.second].whole || !start.whole)
      return overlap(base) == 0 && (overlap(pair) > 0 || columns_[base.second].constant());
    return rows_.size() >= 5 && overlap(pair) >= 0.2 && overlap(pair) > 3 * overlap(base) &&
           flaws(pair, false) <= flaws(base, false) && 2 * flaws(pair, true) < rows_.size();
  }

  /// Whether the rival leaves out only an index, a time or a kind of relation.
  [[nodiscard]] bool yields(Pair base, Pair rival) const {
    const std::size_t left = rival.first == base.first ? base.second : base.first;
    const Column& column = columns_[left];
    if (rival.first != base.first && rival.first != base.second) return false;
    if (column.whole)
      return !columns_[rival.first].whole && !columns_[rival.second].whole &&
             (overlap(rival) > 0 || (column.counts_up && !columns_[rival.second].constant() &&
                                     subject_ == Subject::sets));
    return overlap(rival) > 0 &&
           (left == 0 ? column.distinct() && is_series(column.cells)
                      : column.constant() || 3 * column.names.size() <= rows_.size());
  }

  /// Whether the chosen columns look like names, and no other cell does.
  [[nodiscard]] bool accounts_for_all(Pair pair) const {
    NameSet names = columns_[pair.first].names;
    names.insert(columns_[pair.second].names.begin(), columns_[pair.second].names.end());
    std::vector<std::string_view> words;
    bool all_whole = true;
    for (const Table::Row& row : rows_) {
      for (std::size_t at = 0; at < row.fields.size(); ++at) {
        const std::string_view cell = row.fields[at];
        if (at == pair.first || at == pair.second || is_missing(cell) ||
            (at < columns_.size() && is_index(at)))
          continue;
        all_whole = all_whole && is_digits(cell);
        if (!is_measure(cell)) words.push_back(cell);
      }
    }
    const bool unheaded = headed_.header.empty();
    const bool ragged = unheaded && width_count(rows_) > 2 && (all_whole || !words.empty());
    const bool split_names =
        table_.cut != Cut::separator && table_.cut != Cut::listed && !words.empty() &&
        (width_count(rows_) > 1 || words.size() > rows_.size()) && overlap(pair) < 0.2;
    const bool like_matrix =
        rows_.size() > 1 && columns_[pair.first].whole && columns_[pair.second].whole &&
        ((names.size() <= 2 && rows_.size() > 2) || 2 * flaws(pair, false) > rows_.size());
    const bool like_flags =
        widest(rows_) > 3 && rows_.size() > 1 && all_whole &&
        std::ranges::all_of(cells_from(rows_, pair.second),
                            [](std::string_view cell) { return cell == "0" || cell == "1"; });
    return share_among(words, names) <=
               (unheaded ? 0.0 : 0.5) + (table_.cut == Cut::separator ? 0.1 : 0.0) &&
           !ragged && !split_names && !like_matrix && !like_flags;
  }

  [[nodiscard]] Fit fit(Fit::Strength strength, Pair pair) const {
    Layout layout = headed_;
    std::tie(layout.first, layout.second) = pair;
    const std::string columns = concat("columns ", pair.first + 1, " and ", pair.second + 1);
    const bool evident = subject_ == Subject::graph && pair == Pair(0, 1) &&
                         (widest(rows_) <= 2 ||
                          (headed_.header.empty() && (overlap(pair) > 0 || !columns_[2].whole)));
    return {
        strength, layout,
        (subject_ == Subject::graph ? "an edge a row, in " : "a set and an element a row, in ") +
            columns,
        concat("--columns ", pair.first + 1, ',', pair.second + 1),
        evident || rows_.empty()
            ? ""
            : concat("took ", columns,
                     subject_ == Subject::graph ? " for the ends of the edges"
                                                : " for a set and its element")};
  }

  const Table& table_;
  const Layout& headed_;
  Subject subject_;
  Rows rows_;
  std::vector<Column> columns_;
  std::vector<std::size_t> candidates_;
};

}  // namespace

std::vector<Fit> pair_fits(const Table& table, const Layout& headed, Subject subject, bool asked) {
  if (asked || columns_are_known(table, headed)) return {{Fit::certain, headed, ""}};
  if (table.cut == Cut::keyed) return {};
  return Judge(table, headed, subject).fits();
}

}  // namespace mfasp
