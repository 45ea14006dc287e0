#include "cli/inputs.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "lang/text.hpp"

namespace porism::cli {
namespace {

namespace fs = std::filesystem;

InputError file_error(const std::string& file, const std::string& message) {
  return InputError({.file = file, .message = message});
}

std::string extension_of(const fs::path& path) { return lang::to_lower(path.extension().string()); }

bool is_read_by(const Settings& settings, const std::string& extension) {
  if (extension == ".smt2") return settings.runs_queries() || settings.command == Command::convert;
  return extension == ".geo" ||
         (!settings.runs_queries() && (extension == ".txt" || extension == ".gcl" || extension == ".ggb"));
}

}  // namespace

Inputs::Inputs(const Settings& settings) : settings_(settings) {
  for (const std::string& path : settings.paths) paths_.push_back({path, false});
}

void Inputs::list_folder(const fs::path& folder) {
  std::vector<Path> found;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const std::string extension = extension_of(entry->path());
    std::error_code ignored;
    // A link to a folder is not followed, as it may lead in a circle.
    const bool is_folder = entry->is_directory(ignored);
    const bool wanted = is_folder ? !entry->is_symlink(ignored) : is_read_by(settings_, extension);
    if (wanted && !entry->path().filename().string().starts_with('.')) found.push_back({entry->path(), true});
  }
  std::ranges::sort(found, {}, &Path::name);
  paths_.insert(paths_.begin(), found.begin(), found.end());
  if (error) throw file_error(folder.string(), "cannot list the folder: " + error.message());
}

void Inputs::open(const Path& path) {
  file_name_ = path.name.string();
  std::error_code ignored;
  if (file_name_ != "-" && fs::is_directory(path.name, ignored)) return list_folder(path.name);
  file_.emplace(file_name_, wait_);
  if (!file_->is_open())
    throw file_error(file_name_, "cannot open the file: " + std::generic_category().message(errno));
  reader_.emplace(file_->stream(), file_name_, settings_.input_format);
  if (settings_.command <= Command::check) reader_->split_long_theorems();
  // Folders hold other text files too.
  if (path.from_folder && extension_of(path.name) == ".txt" && !reader_->is_problem_list()) reader_.reset();
}

std::optional<Inputs::Item> Inputs::next_of_any_shard() {
  while (reader_ || !paths_.empty()) {
    try {
      if (!reader_) {
        const Path path = paths_.front();
        paths_.pop_front();
        open(path);
        continue;
      }
      std::optional<import::Entry> entry = reader_->next();
      if (!entry) {
        reader_.reset();
      } else if (!settings_.theorem || entry->source.title == *settings_.theorem) {
        return std::move(*entry);
      }
    } catch (const InputError& error) {
      return error.diagnostic();
    } catch (const std::exception& error) {
      reader_.reset();
      return Diagnostic{.file = file_name_, .message = std::string("cannot read the file: ") + error.what()};
    }
  }
  return std::nullopt;
}

std::optional<Inputs::Item> Inputs::next() {
  while (std::optional<Item> item = next_of_any_shard()) {
    if (selected_++ % settings_.shard_count == settings_.shard) return item;
  }
  return std::nullopt;
}

lang::Theorem Inputs::only_theorem() {
  std::optional<Item> item = next();
  if (!item) throw lack();
  if (const auto* fault = std::get_if<Diagnostic>(&*item)) throw InputError(*fault);
  auto& entry = std::get<import::Entry>(*item);
  if (next()) {
    throw InputError({.file = entry.source.file,
                      .message = "a figure shows one theorem, and the input has more",
                      .hint = "pick one, as in --theorem \"" + entry.source.title + "\""});
  }
  return import::understand(std::move(entry));
}

InputError Inputs::lack(const std::string& why) const {
  return InputError({.message = settings_.theorem && !found_any()
                                    ? "no theorem has the title \"" + *settings_.theorem + "\""
                                    : why});
}

}  // namespace porism::cli
