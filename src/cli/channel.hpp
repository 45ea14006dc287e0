#pragma once

#include <optional>
#include <string>
#include <utility>

#include "cli/descriptor.hpp"
#include "cli/task.hpp"

namespace porism::cli {

/// One end of the connection between the batch and a worker: tasks go one way, replies the other.
class Channel {
 public:
  enum class Mode : std::uint8_t { waiting, at_once };

  /// Throws std::system_error.
  static std::pair<Channel, Channel> pair();

  void put(const Task& task);
  void put(const Reply& reply);
  /// Sends what was put, or as much as fits at once. What nobody is left to read is dropped.
  void send(Mode mode);
  [[nodiscard]] std::size_t unsent_bytes() const { return outgoing_.size() - sent_; }

  /// False once the other end is closed and everything has arrived.
  bool receive(Mode mode);
  /// The next one, if all of it was received.
  std::optional<Task> take_task();
  std::optional<Reply> take_reply();

  [[nodiscard]] int descriptor() const { return socket_.number(); }

 private:
  explicit Channel(Descriptor socket) : socket_(std::move(socket)) {}

  template <class... Values>
  void put_message(const Values&... values);
  std::optional<std::string_view> take_message();

  Descriptor socket_;
  std::string outgoing_;
  std::size_t sent_ = 0;
  std::string incoming_;
  std::size_t taken_ = 0;
  /// Of the last task. It travels only when it changes.
  std::shared_ptr<const import::Entry> theorem_;
};

}  // namespace porism::cli
