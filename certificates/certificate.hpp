// Making a certificate from what the program has read. mfasp/certify.hpp has the public face.
#pragma once

#include <string>

#include "core/any_graph.hpp"
#include "io/stored/record_file.hpp"
#include "mfasp/certify.hpp"

namespace mfasp {

/// The graph must be in listed form.
[[nodiscard]] Certified make_certificate(const AnyGraph& graph, const std::string& folder,
                                         const CertifyOptions& options);
[[nodiscard]] Certified make_certificate(const Record& record, const std::string& folder,
                                         const CertifyOptions& options);

}  // namespace mfasp
