// The plot of a cover's ratio against its stabilizer's ratio f, for one variant of one reduction.
#pragma once

#include "experiments/claims/variants.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"

namespace mfasp {

/// Still without points.
[[nodiscard]] Plot factor_plot(AnyVariant variant);

/// Puts the plot on the page, with the variant's bounds and a caption, unless it is empty.
void show_factor_plot(Page& page, Plot plot, AnyVariant variant);

}  // namespace mfasp
