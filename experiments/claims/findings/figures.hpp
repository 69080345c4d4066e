// The paper's two figures: each construction beside its source, with an optimal stabilizer.
#pragma once

#include <string>

#include "experiments/claims/claim.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

/// Adds the figure to the page, and saves it under plots/ in `folder`.
void add_figure(PaperFigure figure, const std::string& folder, Page& page);

}  // namespace mfasp
