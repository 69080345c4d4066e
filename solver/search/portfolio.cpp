#include "solver/search/portfolio.hpp"

#include "solver/search/worker.hpp"

namespace mfasp {

Search one_after_the_other(const Search& first, const Search& second) {
  return [=](Worker& worker) {
    const Ending ending = first(worker);
    worker.step(0);
    return ending == Ending::gave_up ? second(worker) : ending;
  };
}

}  // namespace mfasp
