// SHIM
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/cbc/cbc_process.hpp"
#include "solver/search/cbc/numerical_risk.hpp"
