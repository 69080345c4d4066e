#include "solver/search/milp_process.hpp"

#include <cstddef>
#include <cstring>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/linux/child.hpp"
#include "core/linux/process.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

/// News crosses the pipe as these bytes, followed by those of the fault and of the solution.
struct Header {
  Amount lower_bound;
  Index has_solution;
  Index finished;
  std::size_t fault_size;
};

std::string encode(const MilpNews& news) {
  const Header header{news.lower_bound.value_or(-unreachable), news.solution ? 1U : 0U,
                      news.finished ? 1U : 0U, news.fault.size()};
  std::string message(reinterpret_cast<const char*>(&header), sizeof header);
  message += news.fault;
  if (news.solution) message.append(news.solution->data(), news.solution->size());
  return message;
}

MilpNews decode(const std::string& message) {
  Header header{};
  std::memcpy(&header, message.data(), sizeof header);
  MilpNews news{{}, {}, header.finished != 0, message.substr(sizeof header, header.fault_size)};
  if (header.has_solution != 0) {
    const auto bytes = std::string_view(message).substr(sizeof header + header.fault_size);
    news.solution.emplace(bytes.begin(), bytes.end());
  }
  if (header.lower_bound != -unreachable) news.lower_bound = header.lower_bound;
  return news;
}

}  // namespace

MilpProcess::MilpProcess(std::string name, const std::function<void(const TellMilpNews&)>& search)
    : name_(std::move(name)) {
  try {
    child_ = std::make_unique<Child>([&](const Child::Send& send) {
      search([&](const MilpNews& news) { send(encode(news)); });
    });
  } catch (const InternalError&) {
    failure_ = name_ + " could not be started: the system grants no further process or open file";
  }
}

std::vector<MilpNews> MilpProcess::run_for(double seconds) {
  std::vector<MilpNews> all;
  if (ended()) return all;
  child_->resume();
  for (const std::string& message : child_->receive(seconds)) all.push_back(decode(message));
  child_->pause();
  if (const auto& ending = child_->ending(); ending && ending != describe_wait_status(0)) {
    failure_ = concat(name_, ' ', *ending);
  }
  return all;
}

}  // namespace mfasp
