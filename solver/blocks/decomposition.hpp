// SHIM
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/block_quotient.hpp"
#include "solver/blocks/block_stabilizer.hpp"
#include "solver/blocks/normalize_blocks.hpp"
