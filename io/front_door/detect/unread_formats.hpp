// Texts that are known not to be read, so that the user is told what they are.
#pragma once

#include "io/front_door/detect/text_start.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// Fails if the text is one of them. It must have a line of data.
void refuse_unread_format(const Input& input, const TextStart& start);

}  // namespace mfasp
