#include "cli/channel.hpp"

#include <sys/socket.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <system_error>

#include "cli/packing.hpp"

namespace porism::cli {
namespace {

int flags_for(Channel::Mode mode) { return mode == Channel::Mode::at_once ? MSG_DONTWAIT : 0; }

}  // namespace

std::pair<Channel, Channel> Channel::pair() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category());
  // Each reply takes a kilobyte or more of this, however short it is.
  constexpr int buffer_bytes = 1 << 20;
  for (const int end : ends) setsockopt(end, SOL_SOCKET, SO_SNDBUF, &buffer_bytes, sizeof buffer_bytes);
  return {Channel(Descriptor::adopt(ends[0])), Channel(Descriptor::adopt(ends[1]))};
}

template <class... Values>
void Channel::put_message(const Values&... values) {
  const std::size_t start = outgoing_.size();
  pack(outgoing_, std::size_t{0});
  (pack(outgoing_, values), ...);
  const std::size_t length = outgoing_.size() - start - sizeof length;
  std::memcpy(&outgoing_[start], &length, sizeof length);
}

void Channel::put(const Task& task) {
  if (task.theorem == theorem_) return put_message(task);
  theorem_ = task.theorem;
  put_message(task, *theorem_);
}

void Channel::put(const Reply& reply) { put_message(reply); }

void Channel::send(Mode mode) {
  while (unsent_bytes() > 0) {
    const ssize_t count =
        ::send(descriptor(), &outgoing_[sent_], unsent_bytes(), MSG_NOSIGNAL | flags_for(mode));
    if (count < 0 && errno == EINTR) continue;
    if (count < 0 && errno == EAGAIN) break;
    if (count < 0) {
      // So that neither end waits for what was dropped.
      shutdown(descriptor(), SHUT_WR);
      sent_ = outgoing_.size();
    } else {
      sent_ += static_cast<std::size_t>(count);
    }
  }
  if (sent_ >= unsent_bytes()) outgoing_.erase(0, std::exchange(sent_, 0));
}

bool Channel::receive(Mode mode) {
  incoming_.erase(0, std::exchange(taken_, 0));
  std::array<char, 1 << 16> block;
  while (true) {
    const ssize_t count = recv(descriptor(), block.data(), block.size(), flags_for(mode));
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return count < 0 && errno == EAGAIN;
    incoming_.append(block.data(), static_cast<std::size_t>(count));
    if (mode == Mode::waiting || static_cast<std::size_t>(count) < block.size()) return true;
  }
}

std::optional<std::string_view> Channel::take_message() {
  std::string_view bytes = std::string_view(incoming_).substr(taken_);
  if (bytes.size() < sizeof(std::size_t)) return std::nullopt;
  const auto length = unpack<std::size_t>(bytes);
  if (bytes.size() < length) return std::nullopt;
  taken_ += sizeof length + length;
  return bytes.substr(0, length);
}

std::optional<Task> Channel::take_task() {
  std::optional<std::string_view> bytes = take_message();
  if (!bytes) return std::nullopt;
  auto task = unpack<Task>(*bytes);
  if (!bytes->empty()) theorem_ = std::make_shared<import::Entry>(unpack<import::Entry>(*bytes));
  task.theorem = theorem_;
  return task;
}

std::optional<Reply> Channel::take_reply() {
  std::optional<std::string_view> bytes = take_message();
  return bytes ? std::optional(unpack<Reply>(*bytes)) : std::nullopt;
}

}  // namespace porism::cli
