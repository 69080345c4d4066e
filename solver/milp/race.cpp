#include "solver/milp/race.hpp"

#include <cstring>

namespace mfasp {
namespace {

constexpr double turn_seconds = 0.02;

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

Race::Race(Incumbent& best, RaceRules rules, std::function<MilpTask()> task,
           std::function<Amount(const std::vector<char>&)> evaluate)
    : best_(best),
      rules_(std::move(rules)),
      task_(std::move(task)),
      evaluate_(std::move(evaluate)),
      own_bound_(best.lower_bound) {}

void Race::offer(const std::vector<char>& choice) {
  const Amount value = evaluate_(choice);
  if (value >= best_.value) return;
  best_.choice = choice;
  best_.value = value;
  if (value < best_.lower_bound) {
    ensure(value >= own_bound_, "no solution is below a lower bound");
    failure_ = "CBC gave a bound that a solution contradicts";
    best_.lower_bound = own_bound_;
    child_.reset();
  }
  rules_.changed();
}

void Race::bound(Amount lower_bound) {
  own_bound_ = std::max(own_bound_, std::min(lower_bound, best_.value));
  best_.lower_bound = std::max(best_.lower_bound, own_bound_);
  rules_.changed();
}

void Race::search_ended() {
  if (!over_) bound(best_.value);
}

void Race::start() {
  if (rules_.engine == nullptr) return;
  started_ = true;
  try {
    child_ = std::make_unique<Child>([&](const Child::Send& send) {
      MilpTask task = task_();
      task.reported = count_of(best_.choice);
      task.to_beat = best_.value;
      rules_.engine(task, [&](const MilpNews& news) { send(encode(news)); });
    });
  } catch (const InternalError& error) {
    failure_ = std::string("CBC ") + error.what();
  }
}

void Race::listen(double seconds) {
  for (const std::string& message : child_->receive(seconds)) {
    Header header{};
    std::memcpy(&header, message.data(), sizeof header);
    if (header.has_solution != 0) offer({message.begin() + sizeof header, message.end()});
    if (!child_) return;
    // CBC's word counts only where exact arithmetic agrees with it.
    if (header.finished != 0 && header.lower_bound < best_.value) {
      failure_ = "CBC reported an optimum that exact arithmetic does not confirm";
    } else if (header.lower_bound > best_.value) {
      failure_ = "CBC gave a bound that a solution contradicts";
    }
    if (!failure_.empty()) {
      best_.lower_bound = own_bound_;
      child_.reset();
      return rules_.changed();
    }
    best_.lower_bound = std::max(best_.lower_bound, header.lower_bound);
    rules_.changed();
  }
  if (const auto& ending = child_->ending()) {
    if (!best_.proved()) failure_ = "CBC " + *ending;
    child_.reset();
  }
}

void Race::improve_if_long() {
  if (rules_.improve && age_.seconds() > 0.5) offer(std::exchange(rules_.improve, {})());
}

void Race::look_around() {
  work_ = 0;
  improve_if_long();
  if (!started_ && turn_.seconds() >= rules_.head_start && !rules_.stop.requested()) start();
  if (child_) listen(0);
  if (child_ && turn_.seconds() >= turn_seconds) {
    child_->resume();
    if (!rules_.spare_core()) {
      for (const Stopwatch wait; child_ && !best_.proved() && wait.seconds() < turn_seconds;) {
        listen(turn_seconds);
      }
      if (child_) child_->pause();
    }
    turn_.lap();
  }
  over_ = rules_.stop.requested();
}

void Race::wait_for_milp() {
  if (!started_ && !best_.proved() && !rules_.stop.requested()) start();
  if (child_) child_->resume();
  while (child_ && !best_.proved() && !rules_.stop.requested()) {
    listen(turn_seconds);
    improve_if_long();
  }
}

}  // namespace mfasp
