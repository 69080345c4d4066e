// Who runs when. At most as many workers run as there are cores. A worker hands its core back at
// the end of each turn, and the waiting worker with the least virtual time gets it. That is the
// time that it has had, divided by its share, so the cores are divided in proportion to the shares.
#include "solver/search/race.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "core/ensure.hpp"
#include "core/stop.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/cbc_search.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

class Race {
 public:
  Race(Incumbent& best, const Portfolio& portfolio, const RaceRules& rules)
      : best_(best),
        portfolio_(portfolio),
        rules_(rules),
        bounds_(best, portfolio.evaluate, [this] { tell_of_change(); }),
        over_(best.proved()),
        trusts_cbc_(best.cbc_fault.empty()) {}

  RaceReport run() {
    if (rules_.eager) {
      const Lock lock(mutex_);
      start_due_entrants();
    }
    run_worker({portfolio_.searches.empty() ? Search(give_up) : portfolio_.searches.front()});
    if (rules_.most_steps) spend_remaining_steps();

    wait_for_the_end();
    for (std::thread& thread : threads_) thread.join();
    if (failure_) std::rethrow_exception(failure_);
    return {cbc_started_, best_.cbc_fault};
  }

 private:
  using Lock = std::unique_lock<std::mutex>;

  /// A search that is yet to get a worker.
  struct Entrant {
    Search search;
    double share = tuning::leading_share;
    /// The age of the race, in seconds, at which it joins.
    double after = 0;
    bool proves = true;
  };

  static Ending give_up(Worker& /*worker*/) { return Ending::gave_up; }

  [[nodiscard]] unsigned cores() const { return std::max(1U, rules_.cores()); }

  Worker new_worker(double share) {
    return {bounds_, over_, rules_.seed, share,
            [this](Worker& worker, std::size_t steps) { check_in(worker, steps); }};
  }

  // These need the lock.

  void end() {
    over_ = true;
    turns_.notify_all();
  }

  /// All but the first search, which runs on the calling thread.
  void list_provers() {
    for (std::size_t at = 1; at < portfolio_.searches.size(); ++at) {
      entrants_.push_back({portfolio_.searches[at]});
    }
    for (const auto& [search, after, share] : portfolio_.late_searches) {
      entrants_.push_back({search, share, after});
    }
    if (portfolio_.divided) entrants_.insert(entrants_.end(), cores(), {portfolio_.divided});

    if (portfolio_.model && rules_.engine != nullptr && trusts_cbc_) {
      const Search cbc = [this](Worker& worker) {
        cbc_started_ = true;
        return search_by_cbc(rules_.engine, portfolio_.model, bounds_, worker);
      };
      const double after = std::max(portfolio_.cbc_after, tuning::cbc_after);
      entrants_.push_back({cbc, tuning::cbc_share, after});
    }
    provers_ += entrants_.size();
  }

  void list_local_searches() {
    if (!portfolio_.local_search || (provers_ == 0 && !rules_.stop.limited())) return;

    const auto add = [&](std::size_t number, double share, double after) {
      const Search search = [this, number](Worker& worker) {
        return search_locally(worker, number);
      };
      entrants_.push_back({.search = search, .share = share, .after = after, .proves = false});
    };
    if (rules_.stop.limited() && cores() > 1) {
      add(0, tuning::own_core_share, 0);
      add(1, tuning::local_search_share, tuning::second_local_search_seconds);
    } else {
      add(0, tuning::local_search_share, 0);
    }
  }

  /// Gives a thread to each entrant whose time has come, or to all if a core is idle for good.
  void start_due_entrants() {
    if (!threaded_) {
      threaded_ = true;
      list_provers();
      list_local_searches();
    }

    std::erase_if(entrants_, [&](const Entrant& entrant) {
      const bool due = age_.seconds() >= entrant.after || first_ended_ || rules_.eager;
      if (over_ || !due) return false;
      try {
        threads_.emplace_back([this, entrant] { run_worker(entrant); });
      } catch (const std::system_error&) {
        // The system grants no more threads, so the workers that have one go on alone.
        if (entrant.proves) --provers_;
      }
      return true;
    });
  }

  /// While some worker is sure of its end, those that are not get little.
  double share_of(const Worker& worker) {
    std::erase(sure_, &worker);
    if (worker.sure_) sure_.push_back(&worker);
    if (worker.sure_ || sure_.empty()) return worker.share;
    return std::min(worker.share, tuning::faint_share);
  }

  void wait_for_turn(Lock& lock, Worker& worker) {
    waiting_.push_back(&worker);
    turns_.notify_all();
    turns_.wait(lock, [&] {
      if (over_) return true;
      return running_ < cores() &&
             std::ranges::min(waiting_, {}, &Worker::virtual_time_) == &worker;
    });

    std::erase(waiting_, &worker);
    ++running_;
    virtual_time_ = std::max(virtual_time_, worker.virtual_time_);
    turns_.notify_all();
    worker.turn_.lap();
  }

  // These take it.

  /// The bounds call this with their own lock held, so nothing calls them under ours.
  void tell_of_change() {
    rules_.changed();
    if (!best_.proved()) return;
    const Lock lock(mutex_);
    end();
  }

  /// What the calling thread does once its own search has ended.
  void wait_for_the_end() {
    Lock lock(mutex_);
    while (!over_) {
      if (rules_.stop.requested()) {
        end();
      } else {
        start_due_entrants();
      }
      const bool improving = portfolio_.local_search && rules_.stop.limited();
      if (provers_ == 0 && !improving) end();
      if (!over_) turns_.wait_for(lock, std::chrono::duration<double>(tuning::turn_seconds));
    }
  }

  void run_search(Worker& worker, const Search& search) {
    Ending ending = Ending::gave_up;
    try {
      if (!over_) ending = search(worker);
    } catch (const Stopped&) {
      ensure(worker.stopped_, "only the race stops a search");
    }

    if (ending != Ending::exhausted) return;
    ensure(!worker.stopped_, "a search that was told to stop claims no proof");
    bounds_.close();
  }

  void run_worker(const Entrant& entrant) {
    Worker worker = new_worker(entrant.share);
    Lock lock(mutex_);
    worker.virtual_time_ = virtual_time_;
    wait_for_turn(lock, worker);
    lock.unlock();

    std::exception_ptr failure;
    try {
      run_search(worker, entrant.search);
    } catch (...) {
      failure = std::current_exception();
    }

    lock.lock();
    if (failure) {
      failure_ = failure;
      end();
    }
    --running_;
    std::erase(sure_, &worker);
    if (entrant.proves) --provers_;
    if (std::this_thread::get_id() == caller_) first_ended_ = true;
    turns_.notify_all();
  }

  void check_in(Worker& worker, std::size_t steps) {
    // Until there are other threads, the local search gets as many steps as the first search.
    if (!threaded_) {
      if (portfolio_.local_search && !rules_.stop.requested()) run_spell(worker, 0, steps);
      steps_ += steps;
    }

    if (rules_.stop.requested() || (rules_.most_steps && steps_ >= rules_.most_steps)) {
      const Lock lock(mutex_);
      end();
      return;
    }

    const double turn = threaded_ ? tuning::turn_seconds : tuning::quiet_seconds;
    if (!rules_.most_steps && worker.turn_.seconds() >= turn) end_turn(worker);
  }

  void end_turn(Worker& worker) {
    Lock lock(mutex_);
    start_due_entrants();

    const double turn = worker.turn_.seconds();
    worker.seconds_ += turn;
    worker.virtual_time_ += turn / share_of(worker);
    --running_;
    wait_for_turn(lock, worker);
  }

  /// Runs the local search of this number for so many steps. Each seed of the race gives the two
  /// local searches seeds of their own.
  void run_spell(Worker& worker, std::size_t number, std::size_t steps) {
    LocalSearch& search = local_searches_[number];
    if (!search) {
      search = portfolio_.local_search(bounds_.snapshot().choice, 2 * rules_.seed - 1 + number);
    }
    if (const auto found = search(worker.best_value(), steps)) worker.propose(*found);
  }

  Ending search_locally(Worker& worker, std::size_t number) {
    const double usual = worker.share;
    while (worker.keep_going(tuning::steps_per_look)) {
      run_spell(worker, number, tuning::steps_per_spell);
      const bool deciding = worker.best_value() - worker.best_bound() <= portfolio_.step;
      worker.share = deciding ? std::max(usual, tuning::deciding_share) : usual;
    }
    return Ending::gave_up;
  }

  void spend_remaining_steps() {
    Worker worker = new_worker(1);
    while (portfolio_.local_search && worker.keep_going(tuning::steps_per_spell)) {
      // Each check-in runs the local search.
    }
    over_ = true;
  }

  Incumbent& best_;
  const Portfolio& portfolio_;
  const RaceRules& rules_;
  SharedBounds bounds_;
  std::atomic<bool> over_;
  const bool trusts_cbc_;
  std::atomic<bool> cbc_started_ = false;
  const Stopwatch age_;
  const std::thread::id caller_ = std::this_thread::get_id();
  /// These two change only while the calling thread is alone.
  bool threaded_ = false;
  std::size_t steps_ = 0;
  std::array<LocalSearch, 2> local_searches_;

  std::mutex mutex_;
  std::condition_variable turns_;
  std::vector<Entrant> entrants_;
  std::vector<std::thread> threads_;
  std::vector<Worker*> waiting_;
  /// The workers that are sure of their end.
  std::vector<const Worker*> sure_;
  unsigned running_ = 0;
  /// The searches that have not ended and could give a proof. At first that is the caller's.
  std::size_t provers_ = 1;
  /// What a newcomer starts with, so that it does not take the cores until it has caught up.
  double virtual_time_ = 0;
  bool first_ended_ = false;
  std::exception_ptr failure_;
};

RaceReport race(Incumbent& best, const Portfolio& portfolio, const RaceRules& rules) {
  return Race(best, portfolio, rules).run();
}

}  // namespace mfasp
