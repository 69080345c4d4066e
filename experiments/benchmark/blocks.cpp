#include "core/size.hpp"
#include "experiments/benchmark/benchmark.hpp"

namespace mfasp::benchmark {
namespace {

/// Every step of a round trip but the search, which a time limit of 0 leaves out.
Timing time_without_search(const Setting& setting, CommandLine source) {
  source.insert(source.begin(), "roundtrip");
  source.insert(source.end(), {"--form", "blocks", "--time-limit", "0"});
  return time_mfasp(setting, source);
}

std::string megabytes(const Timing& run) { return std::to_string(run.peak_bytes / 1'000'000); }

}  // namespace

void blocks(const Setting& setting) {
  print_table("Round trips in block form, search aside, in seconds",
              {"Source", "Edges", "roundtrip", "Reading the source", "Ratio", "Peak MB"});
  const auto one = [&](const std::string& name, const CommandLine& source) {
    const Timing trip = time_without_search(setting, source);
    const Timing read = time_mfasp(
        setting, source[0] == "mkec"
                     ? CommandLine{"info", source[1]}
                     : CommandLine{"convert", source[1], "-o", setting.scratch + "/sets.hgr"});
    print_row({name, readable(trip.field("edges")), trip.text(), read.text(),
               ratio_text(trip.seconds / read.seconds), megabytes(trip)});
  };
  if (!setting.public_rows("graphs.tsv").empty()) {
    one("email-Enron, k = 20",
        {"mkec", setting.data + "/graphs/snap/email-Enron.txt.gz", "-k", "20"});
    one("rail516, paper",
        {"setcover", setting.data + "/setcover/rail/rail516.txt", "--variant", "paper"});
  }
  const std::string source = setting.scratch + "/source";
  for (const int n : {10'000, 100'000}) {
    setting.mfasp({"generate", "preferential", concat("n=", n), "d=5", "-o", source + ".col"});
    one(concat("preferential n=", n, " d=5, k = 20"), {"mkec", source + ".col", "-k", "20"});
  }
  for (const int n : {5'000, 50'000}) {
    setting.mfasp({"generate", "uniform", concat("elements=", n), concat("sets=", n), "frequency=4",
                   "-o", source + ".hgr"});
    one(concat("uniform, ", n, " sets and elements, paper"),
        {"setcover", source + ".hgr", "--variant", "paper"});
  }
}

}  // namespace mfasp::benchmark
