// Every file appears whole, and an instance's receipt is written after its other files. So a build
// that was killed resumes by skipping the instances whose receipts still match their files.
#include "experiments/corpus/build.hpp"

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/advance.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/item.hpp"
#include "experiments/corpus/item_files.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/model_files.hpp"
#include "experiments/corpus/receipt.hpp"
#include "experiments/corpus/reference.hpp"
#include "experiments/folder_lock.hpp"
#include "experiments/sha256.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Empty if no file is named, or if it cannot be read.
std::string hash_of(const std::string& corpus, const std::string& file) {
  return file.empty() ? "" : sha256_of_file(corpus + '/' + file);
}

/// Writes nothing if the instance may cost less than its entry asks.
std::optional<Receipt> build_item(const Item& item, const std::string& corpus) {
  const ReferenceSolution reference = find_reference(item);
  if (reference.lower_bound < item.entry().min_cost) return std::nullopt;

  CorpusInstance instance = write_item(item, reference, corpus);
  instance.sha256 = hash_of(corpus, instance.file);
  return Receipt{.instance = instance,
                 .solution_sha256 = hash_of(corpus, instance.solution),
                 .record_sha256 = hash_of(corpus, instance.record),
                 .prove_seconds = item.entry().prove_seconds};
}

/// Whether an earlier build's files are intact, and are what this entry would give.
bool can_reuse(const Receipt& receipt, const Entry& entry, const std::string& corpus) {
  const CorpusInstance& built = receipt.instance;
  const bool has_more_time = !built.optimum && receipt.prove_seconds < entry.prove_seconds;
  if (has_more_time || built.stated_optimum != entry.stated_optimum) return false;
  if (built.lower_bound.value_or(0) < entry.min_cost) return false;

  return hash_of(corpus, built.file) == built.sha256 &&
         hash_of(corpus, built.solution) == receipt.solution_sha256 &&
         hash_of(corpus, built.record) == receipt.record_sha256;
}

/// Sets what comes from the spec and the reader, and changes none of the instance's files.
void label(const Item& item, CorpusInstance& instance) {
  instance.name = item.entry().name;
  instance.credit = item.entry().credit;
  instance.stated_optimum = item.entry().stated_optimum;
  instance.ignored = join(item.ignored(), "; ");
}

void move_to_superseded(const fs::path& corpus, const std::string& stem) {
  make_directory(corpus / "superseded");
  for (const char* part : {"instances", "answers"}) {
    const std::vector<fs::path> files(fs::directory_iterator(corpus / part), {});
    for (const fs::path& file : files) {
      if (file.filename().string().starts_with(stem + '.')) {
        fs::rename(file, corpus / "superseded" / file.filename());
      }
    }
  }
}

}  // namespace

BuildSummary plan_corpus(const std::vector<Entry>& entries, std::uint64_t max_edges) {
  BuildSummary summary{.instances = entries.size()};
  std::map<std::string, std::string> place_of_stem;
  std::set<std::string> ignored;
  for (const Entry& entry : entries) {
    const Item item(entry, max_edges);
    const auto [first, is_new] = place_of_stem.emplace(item.stem(), entry.place);
    if (!is_new) {
      throw InputError("an instance here repeats one from " + first->second).at(entry.place);
    }

    summary.bytes += estimated_bytes(item);
    for (const std::string& notice : item.notices()) {
      if (std::ranges::count(summary.notices, notice) == 0) summary.notices.push_back(notice);
    }
    for (const std::string& sentence : item.ignored()) ignored.insert(entry.path + ": " + sentence);
  }
  summary.ignored.assign(ignored.begin(), ignored.end());
  return summary;
}

BuildSummary build_corpus(const std::vector<Entry>& entries, std::uint64_t max_edges,
                          const ModelChoice& models, const std::string& corpus,
                          const Advance& advance) {
  BuildSummary summary = plan_corpus(entries, max_edges);
  const FolderLock lock(corpus);
  make_directory(corpus + "/instances");
  make_directory(corpus + "/answers");

  std::vector<CorpusInstance> manifest;
  std::set<std::string> stems;
  for (const Entry& entry : entries) {
    advance(manifest.size() + summary.too_cheap, entries.size());
    const Item item(entry, max_edges);
    std::optional<Receipt> receipt = read_receipt(corpus, item.stem());
    if (receipt && can_reuse(*receipt, entry, corpus)) {
      ++summary.reused;
    } else {
      receipt = build_item(item, corpus);
    }
    if (!receipt) {
      ++summary.too_cheap;
      summary.bytes -= estimated_bytes(item);
      continue;
    }
    label(item, receipt->instance);
    write_receipt(corpus, *receipt);

    manifest.push_back(receipt->instance);
    stems.insert(item.stem());
  }
  if (manifest.empty() && summary.too_cheap > 0) {
    throw InputError("no instance is known to reach its min_cost",
                     "lower that, or try more seeds or other parameters")
        .at(entries.front().place);
  }
  summary.instances = manifest.size();
  write_manifest(corpus, manifest);

  for (const std::string& stem : stems_with_receipts(corpus)) {
    if (stems.contains(stem)) continue;
    move_to_superseded(corpus, stem);
    ++summary.superseded;
  }

  const std::vector<std::string> left_out = write_models(corpus, manifest, models, advance);
  summary.notices.insert(summary.notices.end(), left_out.begin(), left_out.end());
  return summary;
}

}  // namespace mfasp
