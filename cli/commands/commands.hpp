// SHIM
#pragma once
#include "cli/answer.hpp"
#include "cli/describing.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "io/files.hpp"
