// What gnuplot makes of our scripts.
#include "experiments/report/gnuplot.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <set>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/linux/run_program.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/report/series_style.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(Plots, ShowAnyTextAsItIs) {
  SKIP_WITHOUT("gnuplot");
  const std::vector<std::string> parts{"'", "''", "\"", "\\", "`", "@", "#",  ";",
                                       "%", "%s", "$",  "^",  "_", "{", "}",  "&",
                                       "<", "n",  "7",  "é",  "~", "(", "\\n"};
  Random random(22);
  std::vector<std::string> texts{"greedy''", "'tis", "`echo ran`"};
  while (texts.size() < 60) {
    std::string& text = texts.emplace_back();
    for (Index count = random.between(1, 6); count > 0; --count) {
      text += parts[random.below(parts.size())];
    }
  }
  for (const std::string& text : texts) {
    Plot plot{"name", text, text, text};
    plot.categories = {text};
    plot.of(text).points = {{0, 1}};
    const Finished drawn =
        run_program({"gnuplot", "--default-settings"}, "set terminal svg\n" + gnuplot_script(plot));
    ASSERT_EQ(drawn.status, 0) << text << drawn.error;
    const std::string shown =
        concat('>', replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), "</text>");
    const std::string svg = replace_all(drawn.out, "</tspan>", "");
    EXPECT_EQ(svg.size() - replace_all(svg, shown, "").size(), 5 * shown.size()) << text;
  }
}

TEST(Plots, ASeriesKeepsItsStyleWhenAnotherIsEmpty) {
  Plot plot{"name", "title", "x", "y"};
  plot.of("first");
  plot.of("second").points = {{1, 1}};
  const auto last_curve = [&] {
    const std::string script = gnuplot_script(plot);
    return script.substr(script.rfind(" with "));
  };
  const std::string alone = last_curve();
  plot.of("first").points = {{2, 2}};
  EXPECT_EQ(last_curve(), alone);
}

TEST(Plots, NoTwoSeriesShareAMarkOrAColour) {
  constexpr std::size_t count = 30;
  Plot plot{"name", "title", "x", "y"};
  for (std::size_t at = 0; at < count; ++at) plot.of(concat(at)).points = {{at, at}};
  plot.of("0").in_margin = {1};

  std::set<std::string> marks;
  std::set<std::string> colours;
  for (const SeriesLook& look : looks_of(plot)) {
    marks.insert(look.mark.substr(0, look.mark.find(" lc ")));
    colours.insert(look.mark.substr(look.mark.find(" lc ")));
  }
  EXPECT_EQ(marks.size(), count);
  EXPECT_EQ(colours.size(), count);

  SKIP_WITHOUT("gnuplot");
  const Finished drawn =
      run_program({"gnuplot", "--default-settings"}, "set terminal svg\n" + gnuplot_script(plot));
  EXPECT_EQ(drawn.status, 0) << drawn.error;
}

TEST(Plots, ALogarithmicAxisAroundOnePointHasANumber) {
  SKIP_WITHOUT("gnuplot");
  for (const auto& [x, tick] : {std::pair(3462., ">3000<"), {3.3e7, ">5e+07<"}}) {
    Plot plot{"name", "title", "x", "y", true};
    plot.of("one").points = {{x, 1}};
    const Finished drawn =
        run_program({"gnuplot", "--default-settings"}, "set terminal svg\n" + gnuplot_script(plot));
    EXPECT_TRUE(contains(drawn.out, tick)) << drawn.error;
  }
}

}  // namespace
}  // namespace mfasp
