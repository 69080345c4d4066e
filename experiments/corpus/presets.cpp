// Published results refer to these corpora by name, so a preset's lines never change.
#include "experiments/corpus/presets.hpp"

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"

namespace mfasp {
namespace {

struct Preset {
  std::string_view name;
  std::string_view text;
};

constexpr std::array<Preset, 9> presets{{{"tiny", R"(version 1
gnp n=7 p=0.5 k=3
gnm n=7 m=10 k=4
regular n=8 d=3 k=3
preferential n=7 d=2 k=3
planted-dense n=8 p=0.2 s=4 q=0.9
planted-clique n=8 p=0.2 s=3,4
uniform elements=8 sets=6 frequency=2
planted-cover elements=10 sets=9 s=3
steiner n=9
greedy-trap d=2
integrality-gap d=3
model-rb n=3 d=2 constraints=3
odd-ears n=11 chords=0,25
gallai-edmonds seed=1..2
tight-opt-approx s=2
tight-tutte-ones k=2 r=2
)"},
                                         {"standard", R"(version 1
gnp n=10,20,30 p=0.25 k=8 seed=1..2
gnm n=40 m=100 k=6,12,18
regular n=20,40,60 d=4 k=10
preferential n=15,30,45 d=2 k=10
planted-dense n=20,30,40 p=0.1 s=6 q=0.8
planted-clique n=15,25,40 p=0.2 s=4,6
uniform elements=100,200,400 sets=60 copies=2
planted-cover elements=30 sets=18 s=6
planted-cover elements=210 sets=150 s=50 copies=1 seed=1..2
planted-cover elements=420 sets=300 s=100 copies=1 seed=1..2
planted-cover elements=840 sets=600 s=200 copies=1 seed=1..2
steiner n=9,15
steiner n=27,45 copies=1,4
greedy-trap d=3,4,5
integrality-gap d=4,5,6 copies=2
model-rb n=6 d=4 constraints=30 copies=1 odd=1
model-rb n=10 d=6 constraints=64 copies=1 odd=1
model-rb n=15 d=9 constraints=113 copies=1 odd=1
odd-ears n=101,1001,10001 chords=3000
gallai-edmonds tutte=10 singletons=5 components=15 p=0.1 seed=1..2
gallai-edmonds tutte=40 singletons=20 components=60 p=0.05 seed=1..2
gallai-edmonds tutte=100 singletons=50 components=150 p=0.02 seed=1..2
tight-opt-approx s=3,6,12
tight-tutte-ones k=1,4,16 r=20
)"},
                                         {"hard", R"(version 1
tseitin n=48,56,72 d=4 variant=sparse
tseitin n=130 d=3 variant=sparse
planted-xor n=400,500 variant=sparse
integrality-gap d=7,8 variant=sparse
steiner n=81 variant=sparse prove=2
regular n=100 d=4 k=60 variant=sparse prove=2
regular n=160 d=4 k=100 variant=sparse prove=2
planted-dense n=200 p=0.1 s=30 q=0.28 variant=sparse prove=2
)"},
                                         {"ladder", R"(version 1
tseitin n=28,32,36,40,44,48 d=4 variant=sparse
planted-xor n=200,240,280,320,360,400 variant=sparse
integrality-gap d=6,7,8 variant=sparse
steiner n=45,81 variant=sparse prove=2
regular n=56 d=4 k=35 variant=sparse prove=2
regular n=64 d=4 k=40 variant=sparse prove=2
regular n=72 d=4 k=45 variant=sparse prove=2
regular n=80 d=4 k=50 variant=sparse prove=2
regular n=88 d=4 k=55 variant=sparse prove=2
regular n=96 d=4 k=60 variant=sparse prove=2
planted-dense n=90 p=0.1 s=16 q=0.35 variant=sparse prove=2
planted-dense n=120 p=0.1 s=20 q=0.3 variant=sparse prove=2
planted-dense n=150 p=0.1 s=24 q=0.3 variant=sparse prove=2
planted-dense n=200 p=0.1 s=30 q=0.28 variant=sparse prove=2
)"},
                                         {"small-hard", R"(version 1
households hubs=42,48 degree=3 balanced=1 prove=5
households hubs=52,56,60 degree=3 balanced=1 prove=1
households hubs=64 degree=3 balanced=1 seed=2 prove=1
households hubs=64 degree=4 balanced=1 prove=1
)"},
                                         {"gap", R"(version 1
hidden-cover s=60 d=10 frequency=31 variant=sparse copies=16
hidden-cover s=100 d=30 frequency=91 variant=paper form=blocks
hidden-cover s=100 d=52 frequency=145 variant=paper form=blocks
hidden-cover s=104 d=57 frequency=157 variant=paper form=blocks
hidden-cover s=110 d=62 frequency=171 variant=paper form=blocks
hidden-dense n=5000 d=10 s=150 inner=4 form=blocks prove=0
hidden-dense n=20000 d=16 s=250 inner=5 form=blocks prove=0
)"},
                                         {"gap-hard", R"(version 1
hidden-cover s=24 d=4 frequency=16 variant=sparse copies=4
hidden-cover s=36 d=6 frequency=24 variant=sparse copies=8
hidden-cover s=48 d=8 frequency=32 variant=sparse copies=16
hidden-cover s=100 d=24 frequency=144 variant=paper form=blocks
hidden-cover s=166 d=40 frequency=240 variant=paper form=blocks
hidden-cover s=250 d=58 frequency=300 variant=paper form=blocks
)"},
                                         {"model-ladder", R"(version 1
regular n=6,7,8 d=4 k=5 variant=sparse
regular n=16 d=4 k=10 variant=sparse
regular n=24 d=4 k=15 variant=sparse
regular n=40 d=4 k=25 variant=sparse
steiner n=9,15,27 variant=sparse
tseitin n=4,16,28 d=3 variant=sparse
)"},
                                         {"hard-v1", R"(version 1
integrality-gap d=7,8 copies=1
integrality-gap d=7 copies=3
model-rb n=25 d=13 constraints=224 odd=1 copies=1 seed=1..2
planted-cover elements=1700 sets=1200 s=400 copies=1 seed=1..2
planted-cover elements=3400 sets=2400 s=800 copies=1 seed=1..2
planted-cover elements=6800 sets=4800 s=1600 copies=1 seed=1..2
steiner n=81 copies=1 prove=2
)"}}};

}  // namespace

std::vector<std::string> preset_names() { return names_of(presets); }

std::string_view preset_text(std::string_view name) {
  for (const Preset& preset : presets) {
    if (preset.name == name) return preset.text;
  }
  return {};
}

}  // namespace mfasp
