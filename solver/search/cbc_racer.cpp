// CBC as one of the racers, and how far it is believed. Its solutions count once they are evaluated
// exactly. Its bounds count only while it has neither crashed nor been contradicted.
#include <cstring>

#include "core/linux/process.hpp"
#include "solver/search/race.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

struct Header {
  Amount lower_bound;
  Index has_solution;
  Index finished;
};

std::string encode(const MilpNews& news) {
  const Header header{news.lower_bound.value_or(-unreachable), news.solution ? 1U : 0U,
                      news.finished ? 1U : 0U};
  std::string message(reinterpret_cast<const char*>(&header), sizeof header);
  if (news.solution) message.append(news.solution->data(), news.solution->size());
  return message;
}

MilpNews decode(const std::string& message) {
  Header header{};
  std::memcpy(&header, message.data(), sizeof header);
  MilpNews news{{}, {}, header.finished != 0};
  if (header.has_solution != 0)
    news.solution.emplace(message.begin() + sizeof header, message.end());
  if (header.lower_bound != -unreachable) news.lower_bound = header.lower_bound;
  return news;
}

}  // namespace

Ending race_cbc(MilpEngine engine, const std::function<Milp()>& model, SharedBounds& bounds,
                Lane& lane) {
  const Incumbent start = bounds.snapshot();
  CbcProcess cbc(engine, [&] { return MilpTask{model(), count_of(start.choice), start.value}; });
  for (;; lane.step(tuning::steps_per_look)) {
    const std::vector<MilpNews> heard = cbc.run_for(tuning::turn_seconds);
    // A crash comes first, so that the last words before it prove nothing.
    if (!cbc.failure().empty()) bounds.distrust_cbc(cbc.failure());
    for (const MilpNews& news : heard) {
      if (news.solution) bounds.consider(*news.solution);
      if (news.lower_bound) bounds.raise_by_cbc(*news.lower_bound, news.finished);
    }

    const Incumbent now = bounds.snapshot();
    if (cbc.ended() || !now.cbc_fault.empty()) return Ending::gave_up;
    const bool leading = now.milp_bound >= now.exact_bound;
    lane.share = tuning::cbc_share + (leading ? tuning::leading_share : 0);
  }
}

CbcProcess::CbcProcess(MilpEngine engine, const std::function<MilpTask()>& task) {
  try {
    child_ = std::make_unique<Child>([&](const Child::Send& send) {
      engine(task(), [&](const MilpNews& news) { send(encode(news)); });
    });
  } catch (const InternalError& error) {
    failure_ = concat("CBC ", error.what());
  }
}

std::vector<MilpNews> CbcProcess::run_for(double seconds) {
  std::vector<MilpNews> all;
  if (ended()) return all;
  child_->resume();
  for (const std::string& message : child_->receive(seconds)) all.push_back(decode(message));
  child_->pause();
  if (const auto& ending = child_->ending(); ending && ending != describe_wait_status(0))
    failure_ = concat("CBC ", *ending);
  return all;
}

}  // namespace mfasp
