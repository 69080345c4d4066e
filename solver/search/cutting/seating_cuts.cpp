#include "solver/search/cutting/seating_cuts.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"

namespace mfasp {
namespace {

/// A value of the point below this counts as 0.
constexpr double tiny = 1e-6;

class Separator {
 public:
  Separator(const Kernel& kernel, const LaidOutModel& model, std::span<const double> point)
      : kernel_(kernel), model_(model), point_(point) {}

  std::vector<Milp::Row> run() {
    ById<SeatId, std::vector<Guest>> guests(kernel_.capacity.size());
    for (PieceId at; at < kernel_.pieces.size(); ++at) {
      const Piece& piece = kernel_.pieces[at];
      if (piece.count > 1 && !piece.seats.empty()) cut_for_piece(at);
      for (Index number = 0; number < piece.seats.size(); ++number) {
        guests[piece.seats[number]].push_back({at, seat_column(at, number)});
      }
    }
    for (SeatId seat; seat < guests.size() && model_.seats_full; ++seat) {
      cuts_for_seat(guests[seat], kernel_.capacity[seat]);
    }
    return std::move(cuts_);
  }

 private:
  struct Guest {
    PieceId piece;
    /// Of its copies at the seat.
    Index column;
  };

  [[nodiscard]] Index seat_column(PieceId piece, Index number) const {
    return model_.first_column[piece] + count_of(kernel_.pieces[piece].options) + number;
  }

  /// A seat joins T if the point fills it more than it lacks of the variables.
  void cut_for_piece(PieceId at) {
    const Piece& piece = kernel_.pieces[at];
    Need variables;
    for (const Option& option : piece.options) {
      if (option.need.empty()) return;
      variables.push_back(std::ranges::min(option.need, {}, [&](Index v) { return point_[v]; }));
    }
    sort_unique(variables);
    double lacking = 1;
    for (const VariableId v : variables) lacking -= point_[v];
    if (lacking < tiny) return;

    Milp::Row cut{{}, Milp::Sense::at_least, piece.count};
    for (Index number = 0; number < piece.seats.size(); ++number) {
      const Amount places = kernel_.capacity[piece.seats[number]];
      const Index column = seat_column(at, number);
      if (places < cut.bound && point_[column] > lacking * static_cast<double>(places)) {
        cut.bound -= places;
      } else {
        cut.terms.push_back({column, 1});
      }
    }
    for (const VariableId v : variables) cut.terms.push_back({v, cut.bound});
    cuts_.push_back(std::move(cut));
  }

  /// Only a variable that several standing guests need can give a cut that the model lacks.
  void cuts_for_seat(const std::vector<Guest>& guests, Amount places) {
    std::map<VariableId, Amount> users;
    for (const Guest& guest : guests) {
      const Piece& piece = kernel_.pieces[guest.piece];
      for (OptionId option; option < piece.options.size(); ++option) {
        if (point_[model_.first_column[guest.piece] + option] < tiny) continue;
        for (const VariableId v : piece.options[option].need) users[v] += piece.count;
      }
    }
    for (const auto& [v, copies] : users) {
      if (copies > 1 && point_[v] < 1 - tiny) cut_for_seat(guests, places, v);
    }
  }

  /// A guest joins P if that brings the cut nearer to being broken.
  void cut_for_seat(const std::vector<Guest>& guests, Amount places, VariableId v) {
    Milp::Row cut{{}, Milp::Sense::at_least, 0};
    Amount surplus = -places;
    for (const Guest& guest : guests) {
      const Piece& piece = kernel_.pieces[guest.piece];
      std::vector<Milp::Term> standing;
      double gain = point_[guest.column] - static_cast<double>(piece.count) * point_[v];
      for (OptionId option; option < piece.options.size(); ++option) {
        if (!std::ranges::binary_search(piece.options[option].need, v)) continue;
        standing.push_back({model_.first_column[guest.piece] + option, -1});
        gain += point_[standing.back().column];
      }

      if (gain > 0) {
        surplus += piece.count;
        cut.terms.insert(cut.terms.end(), standing.begin(), standing.end());
      } else {
        cut.terms.push_back({guest.column, 1});
      }
    }
    if (surplus < 0) return;
    if (surplus > 0) cut.terms.push_back({v, surplus});
    cuts_.push_back(std::move(cut));
  }

  const Kernel& kernel_;
  const LaidOutModel& model_;
  std::span<const double> point_;
  std::vector<Milp::Row> cuts_;
};

}  // namespace

std::vector<Milp::Row> seating_cuts(const Kernel& kernel, const LaidOutModel& model,
                                    std::span<const double> point) {
  return Separator(kernel, model, point).run();
}

}  // namespace mfasp
