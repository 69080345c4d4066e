#include "models/formats/model_formats.hpp"

#include <string>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"
#include "models/formats/lp.hpp"
#include "models/formats/mps.hpp"
#include "models/formats/opb.hpp"
#include "models/formats/wcnf.hpp"
#include "models/kinds/model_kinds.hpp"
#include "models/model.hpp"

namespace mfasp {

void ModelFormat::save(const std::string& path, const Model& model) const {
  Output output(path);
  write(output, model);
  output.commit();
}

const std::vector<ModelFormat>& model_formats() {
  static const std::vector<ModelFormat> formats{
      {"lp", "lp", false, write_lp},      {"mps", "mps", false, write_mps},
      {"opb", "opb", true, write_opb},    {"pb24", "pb24.opb", true, write_pb24},
      {"wcnf", "wcnf", true, write_wcnf}, {"old-wcnf", "old.wcnf", true, write_old_wcnf}};
  return formats;
}

ModelFormat format_for(const std::string& model, const std::string& format) {
  const ModelKind& kind = model_kind(model);
  const ModelFormat& found =
      model_formats()[choose("model format", format, names_of(model_formats()))];
  if (found.boolean && !kind.binary) {
    throw InputError(
        concat("the ", model, " model has continuous columns, which ", format, " cannot hold"),
        "use --model roots or --model structural");
  }
  return found;
}

std::string model_format_of(const std::string& path) {
  if (path == "-") return "lp";
  return path.ends_with(".old.wcnf") ? "old-wcnf" : extension_of(path);
}

FileSize size_in(const ModelFormat& format, const Model& model) {
  if (!format.name.ends_with("wcnf")) return {model.milp.rows.size(), model.columns.size()};
  const WcnfSize size = size_in_clauses(model);
  return {size.clauses, size.variables};
}

}  // namespace mfasp
