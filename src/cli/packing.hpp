// Values as bytes, between two processes of the same program.
#pragma once

#include <string>
#include <tuple>
#include <type_traits>

#include "cli/task.hpp"

namespace porism::cli {

template <class Value, class Wanted>
concept Either = std::is_same_v<std::remove_const_t<Value>, Wanted>;

// The bindings stop compiling when a member is added, so that none is left behind.
auto members_of(Either<Diagnostic> auto& value) {
  auto& [file, theorem, line, column, length, message, hint, source_line] = value;
  return std::tie(file, theorem, line, column, length, message, hint, source_line);
}

auto members_of(Either<lang::Source> auto& value) {
  auto& [file, title, text, first_line, translated, gaps] = value;
  return std::tie(file, title, text, first_line, translated, gaps);
}

auto members_of(Either<import::Entry> auto& value) {
  auto& [source, dialect, claims, is_smt, fault] = value;
  return std::tie(source, dialect, claims, is_smt, fault);
}

auto members_of(Either<Printout> auto& value) {
  auto& [output, errors, summary] = value;
  return std::tie(output, errors, summary);
}

auto members_of(Either<Reply> auto& value) {
  auto& [printout, claim_count, seconds] = value;
  return std::tie(printout, claim_count, seconds);
}

/// Without the theorem, which tasks share.
auto members_of(Either<Task> auto& value) {
  auto& [theorem, position, index, claim, loss, seconds_lost] = value;
  return std::tie(position, index, claim, loss, seconds_lost);
}

template <class Value>
void pack(std::string& bytes, const Value& value) {
  if constexpr (std::is_trivially_copyable_v<Value>) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  } else if constexpr (requires { value.data(); }) {
    static_assert(std::is_trivially_copyable_v<typename Value::value_type>);
    pack(bytes, value.size());
    bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof *value.data());
  } else if constexpr (requires { value.has_value(); }) {
    pack(bytes, value.has_value());
    if (value) pack(bytes, *value);
  } else {
    std::apply([&](const auto&... member) { (pack(bytes, member), ...); }, members_of(value));
  }
}

/// Takes the value off the front of `bytes`.
template <class Value>
Value unpack(std::string_view& bytes) {
  const auto copy_to = [&bytes](void* place, std::size_t size) {
    bytes.remove_prefix(bytes.copy(static_cast<char*>(place), size));
  };
  Value value{};
  if constexpr (std::is_trivially_copyable_v<Value>) {
    copy_to(&value, sizeof value);
  } else if constexpr (requires { value.data(); }) {
    value.resize(unpack<std::size_t>(bytes));
    copy_to(value.data(), value.size() * sizeof *value.data());
  } else if constexpr (requires { value.has_value(); }) {
    if (unpack<bool>(bytes)) value = unpack<typename Value::value_type>(bytes);
  } else {
    std::apply([&]<class... Member>(Member&... member) { ((member = unpack<Member>(bytes)), ...); },
               members_of(value));
  }
  return value;
}

}  // namespace porism::cli
