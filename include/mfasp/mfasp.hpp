// The whole library, apart from mfasp/boost_graph.hpp, which brings in Boost's headers.
#pragma once

// IWYU pragma: begin_exports
#include "mfasp/block_graph.hpp"
#include "mfasp/certify.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/decomposition.hpp"
#include "mfasp/error.hpp"
#include "mfasp/families.hpp"
#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/roundtrip.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/shuffle.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stability.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/tables.hpp"
#include "mfasp/validate.hpp"
#include "mfasp/verify.hpp"
#include "mfasp/worst.hpp"
// IWYU pragma: end_exports
