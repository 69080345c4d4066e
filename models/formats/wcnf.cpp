#include "models/formats/wcnf.hpp"

#include <cstdint>
#include <span>
#include <string>

#include "core/amount.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"
#include "models/formats/clauses.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

/// Some gigabytes. Only a large k over many edges comes near it.
constexpr std::uint64_t most_clauses = 200'000'000;

void write_clauses(Output& output, const Model& model, const std::string& hard) {
  std::string line;
  send_clauses(model, [&](Amount weight, std::span<const std::int64_t> literals) {
    line = weight == 0 ? hard : std::to_string(weight);
    for (const std::int64_t literal : literals) {
      line += ' ';
      line += std::to_string(literal);
    }
    line += " 0\n";
    output.write(line);
  });
}

}  // namespace

WcnfSize size_in_clauses(const Model& model) {
  WcnfSize size;
  size.variables = send_clauses(model, [&](Amount weight, std::span<const std::int64_t>) {
    size.top += weight;
    ++size.clauses;
    if (size.clauses > most_clauses) {
      throw InputError("this model would have over " + counted(most_clauses, "clause"),
                       "OPB holds it without encoding the counts");
    }
  });
  return size;
}

void write_wcnf(Output& output, const Model& model) {
  const WcnfSize size = size_in_clauses(model);
  output.write(concat("c ", model.title(), "c ", size.variables, " variables, ", size.clauses,
                      " clauses\n"));
  write_clauses(output, model, "h");
}

void write_old_wcnf(Output& output, const Model& model) {
  const WcnfSize size = size_in_clauses(model);
  output.write(concat("c ", model.title(), "p wcnf ", size.variables, ' ', size.clauses, ' ',
                      size.top, '\n'));
  write_clauses(output, model, std::to_string(size.top));
}

}  // namespace mfasp
