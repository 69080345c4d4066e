#include "models/answers/import_answer.hpp"

#include <utility>

#include "core/any_stabilizer.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/answer_formats.hpp"
#include "models/answers/listing.hpp"
#include "models/model.hpp"

namespace mfasp {

Input open_answer(Input file) {
  return as_text(std::move(file), "ISO-8859-1", Invisibles::as_seen);
}

ImportedAnswer import_answer(const Model& model, Input& input) {
  Listing listing(model, input);
  read_listing(listing);
  const auto [values, objective] = listing.checked();

  AnyStabilizer stabilizer = model.stabilizer(values);
  const Half cost = cost_of(stabilizer);
  // Where a model can be met at no cost, clasp says no more than SATISFIABLE.
  const bool free = listing.format == "v lines" && objective == 0;
  return {std::move(stabilizer),
          cost,
          objective,
          model.cost_at ? model.cost_at(objective) : objective / model.scale,
          listing.format,
          listing.claims_optimal || free};
}

}  // namespace mfasp
