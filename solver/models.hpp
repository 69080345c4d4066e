// SHIM
#include "solver/blocks/block_quotient.hpp"
#include "solver/blocks/block_stabilizer.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/solve.hpp"
