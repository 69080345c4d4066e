#include "experiments/claims/findings/report.hpp"

#include <string>
#include <vector>

#include "core/text.hpp"
#include "core/version.hpp"
#include "experiments/claims/factors/report.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/findings/figures.hpp"
#include "experiments/claims/findings/plots.hpp"
#include "experiments/claims/findings/verdicts.hpp"
#include "experiments/claims/gap/report.hpp"
#include "experiments/claims/reproduce.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {

std::vector<std::string> write_findings(const Reproduction& done, const std::string& command,
                                        const std::string& folder) {
  Page page(folder, "Additive Stabilizers for Unstable Graphs: the statements, tested");
  page.paragraph(concat(
      "The paper is by Chandrasekaran, Gottschalk, Könemann, Peis, Schmand and Wierz "
      "(arXiv:1608.06797); statements are in our words and numbered as there. Made by mfasp ",
      program_version(), " with: ", command, ". All comparisons are in exact arithmetic."));
  if (done.settings.is_interrupted()) {
    page.banner("The run was interrupted. This is what had finished.", false);
  }

  report_verdicts(done.findings, done.settings, folder, page);
  for (const Finding& finding : done.findings) {
    if (finding.claim.figure) add_figure(*finding.claim.figure, folder, page);
  }
  if (!done.gap.empty()) report_gap(done.gap, folder, page);
  if (!done.factors.empty()) report_factors(done.factors, folder, page);
  report_measurements(done.findings, done.factors, folder, page);
  return page.save();
}

}  // namespace mfasp
