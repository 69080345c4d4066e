#include "core/race/race.hpp"

#include <cstring>

namespace mfasp {
namespace {

constexpr double turn_seconds = 0.02;
/// The age at which a race takes a second core.
constexpr double thread_seconds = 0.03;

struct Header {
  Amount lower_bound;
  Index has_solution;
  Index finished;
};

std::string encode(const MilpNews& news) {
  const Header header{news.lower_bound.value_or(-unreachable), news.solution ? 1U : 0U,
                      news.finished ? 1U : 0U};
  std::string message(reinterpret_cast<const char*>(&header), sizeof header);
  if (news.solution) message.append(news.solution->begin(), news.solution->end());
  return message;
}

}  // namespace

Race::Race(Incumbent& best, Racers racers, RaceRules rules)
    : best_(best), racers_(std::move(racers)), rules_(std::move(rules)) {
  if (!racers_.task) rules_.engine = nullptr;
}

void Race::run() {
  if (racers_.search && racers_.search(*this) && !over_) bound(best_.value);
  searching_ = false;
  const auto milp_left = [&] { return child_ || (!milp_started_ && rules_.engine != nullptr); };
  // Local search alone proves nothing, so it goes on only towards a limit.
  const bool limited = rules_.stop.limited() || rules_.most_steps != RaceRules().most_steps;
  while ((milp_left() || (racers_.walker && limited)) && keep_going(200'000)) {
  }
  if (const auto last = thread_ ? thread_->exchange(best_.value) : std::nullopt) offer(*last);
  thread_.reset();
  child_.reset();
}

void Race::offer(const Choice& choice) {
  const Amount value = racers_.evaluate(choice);
  if (value >= best_.value) return;
  ensure(value >= best_.exact_bound, "no solution is below a lower bound");
  best_.choice = choice;
  best_.value = value;
  if (value < best_.milp_bound) distrust_milp("CBC gave a bound that a solution contradicts");
  rules_.changed();
}

void Race::bound(Amount lower_bound) {
  if (std::min(lower_bound, best_.value) <= best_.exact_bound) return;
  best_.exact_bound = std::min(lower_bound, best_.value);
  rules_.changed();
}

void Race::look_around() {
  const std::size_t steps = std::exchange(steps_, 0);
  earlier_steps_ += steps;
  if (racers_.walker && !rules_.stop.requested()) walk(steps);
  if (rules_.engine != nullptr && !best_.proved()) tend_milp();
  over_ = rules_.stop.requested() || earlier_steps_ >= rules_.most_steps;
}

void Race::walk(std::size_t steps) {
  if (!thread_ && age_.seconds() > thread_seconds && rules_.cores() > 1) {
    thread_ = std::make_unique<WalkerThread>(
        [this, start = best_.choice] { return racers_.walker(start, 2); }, best_.value);
  }
  if (const auto found = thread_ ? thread_->exchange(best_.value) : std::nullopt) offer(*found);
  // A proof that takes long is unlikely to end within a time limit, so local search gains ground.
  const double age = age_.seconds();
  const double late = rules_.stop.limited() ? std::min(age / 2, 1.0) : 0;
  const double share = thread_ && searching_ ? late : 1;
  if (share < 0.25) return;
  if (!walker_) walker_ = racers_.walker(best_.choice, 1);
  if (const auto found =
          walker_(best_.value, static_cast<std::size_t>(share * static_cast<double>(steps))))
    offer(*found);
}

void Race::tend_milp() {
  if (!milp_started_ && (!searching_ || age_.seconds() >= racers_.head_start) &&
      !rules_.stop.requested())
    start_milp();
  if (child_) listen(0);
  const bool idle = !searching_ && !racers_.walker;
  if (!child_ || (turn_.seconds() < 2 * turn_seconds && !idle)) return;
  child_->resume();
  if (idle || rules_.cores() < (thread_ ? 3U : 2U)) {
    for (const Stopwatch wait; child_ && !best_.proved() && wait.seconds() < turn_seconds;)
      listen(turn_seconds);
    if (child_ && !idle) child_->pause();
  }
  turn_.lap();
}

void Race::start_milp() {
  milp_started_ = true;
  try {
    child_ = std::make_unique<Child>([&](const Child::Send& send) {
      MilpTask task = racers_.task();
      task.reported = count_of(best_.choice);
      task.to_beat = best_.value;
      rules_.engine(task, [&](const MilpNews& news) { send(encode(news)); });
    });
  } catch (const InternalError& error) {
    failure_ = std::string("CBC ") + error.what();
  }
}

void Race::distrust_milp(const char* why) {
  failure_ = why;
  best_.milp_bound = -unreachable;
  child_.reset();
  rules_.changed();
}

void Race::listen(double seconds) {
  for (const std::string& message : child_->receive(seconds)) {
    Header header{};
    std::memcpy(&header, message.data(), sizeof header);
    if (header.has_solution != 0) offer({message.begin() + sizeof header, message.end()});
    if (!child_) return;
    // CBC's word counts only where exact arithmetic agrees with it.
    if (header.finished != 0 && header.lower_bound < best_.value)
      return distrust_milp("CBC reported an optimum that exact arithmetic does not confirm");
    if (header.lower_bound > best_.value)
      return distrust_milp("CBC gave a bound that a solution contradicts");
    best_.milp_bound = std::max(best_.milp_bound, header.lower_bound);
    rules_.changed();
  }
  if (const auto& ending = child_->ending()) {
    if (!best_.proved()) failure_ = "CBC " + *ending;
    child_.reset();
  }
}

}  // namespace mfasp
