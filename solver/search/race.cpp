// Who runs when. Each racer has a lane, and at most as many lanes run as there are cores. A lane
// hands its core back at the end of each turn, and the waiting lane with the least debt gets it.
#include "solver/search/race.hpp"

#include <condition_variable>
#include <thread>

#include "solver/search/tuning.hpp"

namespace mfasp {

class Race {
 public:
  Race(Incumbent& best, const Racers& racers, const RaceRules& rules)
      : best_(best),
        racers_(racers),
        rules_(rules),
        bounds_(best, racers.evaluate, [this] { tell_of_change(); }),
        over_(best.proved()),
        trusts_cbc_(best.cbc_fault.empty()) {}

  RaceReport run() {
    provers_ = 1;
    if (rules_.eager) {
      const Lock lock(mutex_);
      spread();
    }
    run_lane({racers_.searches.empty() ? Search(give_up) : racers_.searches.front()});
    if (rules_.most_steps) walk_to_the_limit();

    std::unique_lock lock(mutex_);
    for (; !over_; turns_.wait_for(lock, std::chrono::duration<double>(tuning::turn_seconds))) {
      rules_.stop.requested() ? end() : spread();
      const bool walking = racers_.walker && rules_.stop.limited();
      if (provers_ == 0 && !walking) end();
      if (over_) break;
    }
    lock.unlock();
    for (std::thread& thread : threads_) thread.join();
    if (failure_) std::rethrow_exception(failure_);
    return {cbc_started_, best_.cbc_fault};
  }

 private:
  friend class Lane;
  using Lock = std::unique_lock<std::mutex>;

  struct Entrant {
    Search search;
    double share = tuning::leading_share;
    double after = 0;
    bool proves = true;
  };

  static Ending give_up(Lane& /*lane*/) { return Ending::gave_up; }

  // These need the lock.

  void end() {
    over_ = true;
    turns_.notify_all();
  }

  void list_entrants() {
    for (std::size_t at = 1; at < racers_.searches.size(); ++at)
      entrants_.push_back({racers_.searches[at]});
    if (racers_.divided)
      entrants_.insert(entrants_.end(), std::max(1U, rules_.cores()), {racers_.divided});
    if (racers_.model && rules_.engine != nullptr && trusts_cbc_) {
      const Search cbc = [this](Lane& lane) {
        cbc_started_ = true;
        return race_cbc(rules_.engine, racers_.model, bounds_, lane);
      };
      entrants_.push_back({cbc, tuning::cbc_share, std::max(racers_.cbc_after, tuning::cbc_after)});
    }
    provers_ += entrants_.size();
    if (!racers_.walker || (provers_ == 0 && !rules_.stop.limited())) return;

    const bool spare_core = rules_.stop.limited() && rules_.cores() > 1;
    entrants_.push_back({[this](Lane& lane) { return walk(lane, walker_, 0); },
                         spare_core ? tuning::own_core_share : tuning::walker_share, 0, false});
    if (spare_core) {
      entrants_.push_back({[this](Lane& lane) { return walk(lane, second_walker_, 1); },
                           tuning::walker_share, tuning::second_walker_seconds, false});
    }
  }

  /// Gives a thread to each entrant whose time has come, or to all if a core is idle for good.
  void spread() {
    if (!spread_) {
      spread_ = true;
      list_entrants();
    }
    std::erase_if(entrants_, [&](const Entrant& entrant) {
      const bool due = age_.seconds() >= entrant.after || first_ended_ || rules_.eager;
      if (over_ || !due) return false;
      try {
        threads_.emplace_back([this, entrant] { run_lane(entrant); });
      } catch (const std::system_error&) {
        // The system grants no more threads, so the racers that have one go on alone.
        provers_ -= entrant.proves ? 1 : 0;
      }
      return true;
    });
  }

  double share_of(const Lane& lane) {
    std::erase(sure_, &lane);
    if (lane.sure_) sure_.push_back(&lane);
    return lane.sure_ || sure_.empty() ? lane.share : std::min(lane.share, tuning::faint_share);
  }

  void wait_for_turn(Lock& lock, Lane& lane) {
    waiting_.push_back(&lane);
    turns_.notify_all();
    turns_.wait(lock, [&] {
      return over_ || (running_ < std::max(1U, rules_.cores()) &&
                       std::ranges::min(waiting_, {}, &Lane::debt_) == &lane);
    });
    std::erase(waiting_, &lane);
    ++running_;
    usual_debt_ = std::max(usual_debt_, lane.debt_);
    turns_.notify_all();
    lane.turn_.lap();
  }

  // These take it.

  /// The bounds call this with their own lock held, so nothing calls them under ours.
  void tell_of_change() {
    rules_.changed();
    if (!best_.proved()) return;
    const Lock lock(mutex_);
    end();
  }

  void search_in(Lane& lane, const Search& search) try {
    if (over_ || search(lane) != Ending::exhausted) return;
    ensure(!lane.stopped_, "a search that was told to stop claims no proof");
    bounds_.close();
  } catch (const Stopped&) {
    ensure(lane.stopped_, "only the race stops a search");
  }

  void run_lane(const Entrant& entrant) {
    Lane lane(*this, entrant.share);
    Lock lock(mutex_);
    lane.debt_ = usual_debt_;
    wait_for_turn(lock, lane);
    lock.unlock();
    std::exception_ptr failure;
    try {
      search_in(lane, entrant.search);
    } catch (...) {
      failure = std::current_exception();
    }
    lock.lock();
    if (failure) {
      failure_ = failure;
      end();
    }
    --running_;
    std::erase(sure_, &lane);
    provers_ -= entrant.proves ? 1 : 0;
    first_ended_ = first_ended_ || std::this_thread::get_id() == caller_;
    turns_.notify_all();
  }

  void look_around(Lane& lane) {
    const std::size_t steps = std::exchange(lane.steps_, 0);
    if (!spread_) {
      if (racers_.walker && !rules_.stop.requested()) walk_once(lane, walker_, 0, steps);
      steps_ += steps;
    }
    const bool ends = rules_.stop.requested() || (rules_.most_steps && steps_ >= rules_.most_steps);
    const double due = spread_ ? tuning::turn_seconds : tuning::quiet_seconds;
    if (!ends && (rules_.most_steps || lane.turn_.seconds() < due)) return;

    Lock lock(mutex_);
    if (ends) return end();
    spread();
    const double turn = lane.turn_.seconds();
    lane.seconds_ += turn;
    lane.debt_ += turn / share_of(lane);
    --running_;
    wait_for_turn(lock, lane);
  }

  void walk_once(Lane& lane, Walker& walker, std::uint64_t number, std::size_t steps) {
    if (!walker) walker = racers_.walker(bounds_.snapshot().choice, 2 * rules_.seed - 1 + number);
    if (const auto found = walker(lane.best_value(), steps)) lane.propose(*found);
  }

  Ending walk(Lane& lane, Walker& walker, std::uint64_t number) {
    for (const double usual = lane.share; lane.keep_going(tuning::steps_per_look);) {
      walk_once(lane, walker, number, 4 * tuning::steps_per_look);
      const bool deciding = lane.best_value() - lane.best_bound() <= racers_.step;
      lane.share = deciding ? std::max(usual, tuning::deciding_share) : usual;
    }
    return Ending::gave_up;
  }

  void walk_to_the_limit() {
    for (Lane lane(*this, 1); racers_.walker && lane.keep_going(4 * tuning::steps_per_look);) {
    }
    over_ = true;
  }

  Incumbent& best_;
  const Racers& racers_;
  const RaceRules& rules_;
  SharedBounds bounds_;
  std::atomic<bool> over_;
  const bool trusts_cbc_;
  std::atomic<bool> cbc_started_ = false;
  const Stopwatch age_;
  const std::thread::id caller_ = std::this_thread::get_id();
  /// These two change only while the calling thread is alone.
  bool spread_ = false;
  std::size_t steps_ = 0;
  Walker walker_, second_walker_;

  std::mutex mutex_;
  std::condition_variable turns_;
  std::vector<Entrant> entrants_;
  std::vector<std::thread> threads_;
  std::vector<Lane*> waiting_;
  /// The lanes that are sure of their end.
  std::vector<const Lane*> sure_;
  unsigned running_ = 0;
  /// The racers that have not ended and could give a proof.
  std::size_t provers_ = 0;
  /// What a newcomer starts with, so that it does not take the cores until it has caught up.
  double usual_debt_ = 0;
  bool first_ended_ = false;
  std::exception_ptr failure_;
};

Lane::Lane(Race& race, double first_share)
    : share(first_share),
      race_(race),
      bounds_(race.bounds_),
      over_(race.over_),
      steps_per_look_(tuning::steps_per_look) {}

std::uint64_t Lane::seed() const { return race_.rules_.seed; }

void Lane::foresee(double done, double seconds) {
  sure_ = done >= tuning::sure_part;
  share = sure_                                       ? tuning::hopeful_share
          : seconds <= done * tuning::patient_seconds ? tuning::clique_share
                                                      : tuning::faint_share;
}

void Lane::look_around() { race_.look_around(*this); }

RaceReport race(Incumbent& best, const Racers& racers, const RaceRules& rules) {
  return Race(best, racers, rules).run();
}

}  // namespace mfasp
