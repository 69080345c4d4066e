#include "experiments/claims/findings/verdicts.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/findings/examples.hpp"
#include "experiments/claims/list.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;

constexpr int decimal_places = 3;
/// A value above its bound must not be rounded to a share of 1.
constexpr double least_share_of_a_violation = 1.001;

/// A value beside its bound in words, all empty if there is none to show.
struct BoundedText {
  std::string value;
  std::string bound;
  std::string share;
};

BoundedText text_of(const std::optional<BoundedValue>& seen) {
  if (!seen) return {};

  const auto& [value, bound] = *seen;
  double share = seen->share().approximate();
  if (value > bound) share = std::max(share, least_share_of_a_violation);
  return {fixed(value.approximate(), decimal_places), fixed(bound.approximate(), decimal_places),
          fixed(share, decimal_places)};
}

/// A claim may fail for another reason than its bound, and a share below 1 would then mislead.
bool shows_its_values(const Finding& finding) {
  return finding.violations == 0 || (finding.closest && finding.closest->share() > 1);
}

/// A finding, once its example is saved. Without an example the last two members are empty.
struct VerdictLine {
  const Finding& finding;
  BoundedText worst{};
  BoundedText closest{};
  std::string explanation{};
  SavedExample saved{};
};

OutputColumns<VerdictLine> claim_columns(std::uint64_t seed) {
  using Line = VerdictLine;
  return {
      {"claim", [](const Line& line) { return line.finding.claim.name; }},
      {"verdict", [](const Line& line) { return name_of(line.finding.verdict()); }},
      {"instances", [](const Line& line) { return concat(line.finding.instances); }},
      {"violations", [](const Line& line) { return concat(line.finding.violations); }},
      {"expected", [](const Line& line) { return name_of(line.finding.claim.expected); }},
      {"worst_ratio", [](const Line& line) { return line.worst.value; }},
      {"bound", [](const Line& line) { return line.worst.bound; }},
      {"title", [](const Line& line) { return line.finding.claim.title; }},
      {"statement", [](const Line& line) { return line.finding.claim.statement; }},
      {"explanation", [](const Line& line) { return line.explanation; }},
      {"witness", [](const Line& line) { return line.saved.file; }},
      {"replay", [](const Line& line) { return line.saved.replay; }},
      {"seed", [seed](const Line&) { return concat(seed); }},
      {"version", [](const Line&) { return "1"; }},
      {"share_of_bound", [](const Line& line) { return line.closest.share; }},
      {"closest_ratio", [](const Line& line) { return line.closest.value; }},
      {"closest_bound", [](const Line& line) { return line.closest.bound; }},
      {"open", [](const Line& line) { return concat(line.finding.open); }},
      {"section", [](const Line& line) { return line.finding.claim.section; }},
  };
}

void add_banner(const std::vector<Finding>& findings, Page& page) {
  std::size_t should_hold = 0;
  std::size_t alarming = 0;
  std::size_t refuted = 0;
  for (const Finding& finding : findings) {
    if (!finding.claim.is_misprint()) ++should_hold;
    if (finding.is_alarming()) ++alarming;
    if (finding.claim.is_misprint() && finding.verdict() == ClaimVerdict::fails) ++refuted;
  }

  std::string text = concat(should_hold - alarming, " of ", counted(should_hold, "claim"),
                            " that should hold did.");
  if (refuted > 0) {
    text += concat(
        ' ', counted(refuted, "statement"),
        " failed as printed (amber); each has a witness below, and a correct form beside it.");
  }
  page.banner(text, alarming == 0);
}

Tone tone_of(const Finding& finding) {
  if (finding.is_alarming()) return Tone::bad;
  return finding.claim.is_misprint() ? Tone::expected : Tone::good;
}

void add_section(const std::string& section, const std::vector<VerdictLine>& lines, Page& page) {
  std::vector<std::vector<Cell>> rows;
  for (const VerdictLine& line : lines) {
    const Finding& finding = line.finding;
    if (finding.claim.section != section) continue;

    const std::string open = finding.open == 0 ? "" : concat(", ", finding.open, " open");
    rows.push_back({{finding.claim.title, Tone::name},
                    {name_of(finding.verdict()) + open, tone_of(finding)},
                    {finding.claim.statement},
                    {with_commas(concat(finding.instances)), Tone::number},
                    {with_commas(concat(finding.violations)), Tone::number},
                    {line.worst.value, Tone::number},
                    {line.closest.share, Tone::number}});
  }
  if (rows.empty()) return;

  page.heading(section);
  page.table({"Claim", "Verdict", "Statement", "Instances", "Violations", "Worst", "Share"}, rows);
}

void add_verdicts(const std::vector<VerdictLine>& lines, Page& page) {
  page.heading("Verdicts");
  page.paragraph(
      "A stabilizer subsidises edges, so that a matching is worth as much as a fractional vertex "
      "cover y; OPT is its least cost. X is the vertices that some maximum matching leaves "
      "exposed, the Tutte set Y their other neighbours, and Z the rest of the vertices V. A "
      "component is one of the graph on X, and is non-trivial unless it is a single vertex. Its "
      "price is the least cost of exposing it alone. MkEC is Minimum k-Edge Coverage. The source "
      "of a reduction is the instance that it starts from.");
  page.paragraph(
      "Where a statement bounds a ratio, Worst is the largest that was measured. Share is the "
      "largest quotient of a ratio and its bound, perhaps on another instance: 1 is tight, and "
      "more "
      "is a violation. A verdict of \"holds\" means that no instance violated the statement; it is "
      "evidence, not a proof.");

  std::vector<std::string> sections;
  for (const Claim& claim : claims()) sections.push_back(claim.section);
  for (const VerdictLine& line : lines) sections.push_back(line.finding.claim.section);
  std::set<std::string> shown;
  for (const std::string& section : sections) {
    if (shown.insert(section).second) add_section(section, lines, page);
  }
}

void add_examples(const std::vector<VerdictLine>& lines, Page& page) {
  std::vector<std::vector<Cell>> rows;
  for (const VerdictLine& line : lines) {
    if (!line.finding.example) continue;
    rows.push_back({{line.finding.claim.title, Tone::name},
                    {line.explanation},
                    {line.saved.replay, Tone::code}});
  }
  if (rows.empty()) return;

  page.heading("Witnesses and record holders");
  page.paragraph(
      "Run each command in the folder of this report. The replay of a claim that fails tests it "
      "again, and exits with status 1 for as long as it fails.");
  page.table({"Claim", "What it shows", "Replay"}, rows);
}

}  // namespace

void report_verdicts(const std::vector<Finding>& findings, const ExperimentSettings& settings,
                     const std::string& folder, Page& page) {
  std::vector<VerdictLine> lines;
  for (const Finding& finding : findings) {
    VerdictLine line{finding};
    if (shows_its_values(finding)) {
      line.worst = text_of(finding.worst);
      line.closest = text_of(finding.closest);
    }
    if (finding.example) {
      line.explanation = finding.example->explanation;
      line.saved = save_example(finding, settings, folder);
    }
    lines.push_back(line);
  }
  write_csv_table(folder + "/claims.csv", claim_columns(settings.seed), lines);
  if (findings.empty()) return;

  add_banner(findings, page);
  add_verdicts(lines, page);
  add_examples(lines, page);
}

}  // namespace mfasp
