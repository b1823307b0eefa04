#include "extraction/pdf_document.h"

#include <zlib.h>

#include <array>
#include <memory>
#include <span>

#include "support/strings.h"

namespace kindred::extraction::pdf {
namespace {

const Object& missing() {
  static const Object none;
  return none;
}

/// What comes before any damage is kept, as a viewer shows it too.
std::string inflated(std::string_view packed, Budget& budget) {
  budget.spend(16 * Budget::kItem);
  z_stream stream{};
  if (inflateInit(&stream) != Z_OK) throw Unreadable{};
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
  stream.avail_in = static_cast<uInt>(packed.size());
  std::string text;
  std::array<char, 32'768> piece{};
  for (int status = Z_OK; status == Z_OK;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = static_cast<uInt>(piece.size());
    status = inflate(&stream, Z_NO_FLUSH);
    budget.spend(piece.size() - stream.avail_out);
    text.append(piece.data(), piece.size() - stream.avail_out);
  }
  return text;
}

std::string from_base85(std::string_view packed, Budget& budget) {
  budget.spend(5 * packed.size());
  std::string digits;
  for (const char c : packed.substr(0, packed.find('~'))) {
    if (!is_space(c)) digits.append(c == 'z' ? 5 : 1, c == 'z' ? '!' : c);
  }
  const std::size_t padding = (5 - digits.size() % 5) % 5;
  digits.append(padding, 'u');
  std::string text;
  for (std::size_t at = 0; at < digits.size(); at += 5) {
    std::uint32_t group = 0;
    for (const char c : digits.substr(at, 5)) group = 85 * group + (c - '!');
    for (const unsigned shift : {24, 16, 8, 0}) text += static_cast<char>(group >> shift);
  }
  return text.substr(0, text.size() - padding);
}

/// PDF allows one value in place of an array of one.
std::span<const Object> as_list(const Object& object) {
  if (object.kind == Object::Kind::array) return object.items;
  return {&object, object.kind == Object::Kind::none ? 0U : 1U};
}

std::string entries_without(const Object& dictionary, std::string_view keys) {
  const std::vector<Object>& items = dictionary.items;
  std::string entries;
  for (std::size_t at = 0; at + 1 < items.size(); at += 2) {
    if (!is_listed(keys, items[at].source))
      entries.append(spanning(items[at].source, items[at + 1].source)).append("\n");
  }
  return entries;
}

std::string stream_of(const std::string& entries, const std::string& data) {
  return "<<" + entries + "/Length " + std::to_string(data.size()) + ">>stream\n" + data +
         "\nendstream";
}

}  // namespace

Document::Document(std::string_view bytes) {
  Parser parser(bytes, budget);
  std::array<std::size_t, 2> numbers{};
  const auto read_trailer = [&](const Object& trailer) {
    if (entry(trailer, "/Encrypt").kind != Object::Kind::none) throw Unreadable{};
    const Object& root = entry(trailer, "/Root");
    if (root.kind == Object::Kind::reference) root_ = root;
  };
  for (Object word = parser.next(); word.kind != Object::Kind::none; word = parser.next()) {
    if (word.source == "trailer") read_trailer(parser.next());
    if (word.source == "obj") {
      read_object(parser, numbers[0], numbers[1]);
      Stored& stored = objects_[numbers[0]];
      const std::string_view type = entry(stored.value, "/Type").source;
      if (type == "/XRef") read_trailer(stored.value);
      if (type == "/ObjStm") read_object_stream(stored);
    }
    numbers = {numbers[1], word.whole()};
  }
}

void Document::read_object(Parser& parser, std::size_t number, std::size_t generation) {
  budget.spend(4 * Budget::kItem);
  Stored stored{parser.next(), generation};
  Parser ahead = parser;
  if (stored.value.kind == Object::Kind::dictionary && ahead.next().source == "stream") {
    parser.next();
    stored.stream = parser.take_stream(get(stored.value, "/Length").whole());
  }
  objects_[number] = std::move(stored);
}

void Document::read_object_stream(Stored& holder) {
  const std::string_view text = unpack(holder);
  const std::size_t first = get(holder.value, "/First").whole();
  Parser index(text.substr(0, first), budget);
  for (Object number = index.next(); number.kind == Object::Kind::number; number = index.next()) {
    const std::size_t at = first + index.next().whole();
    if (at >= text.size()) throw Unreadable{};
    Object value = Parser(text.substr(at), budget).next();
    if (value.kind == Object::Kind::none) throw Unreadable{};
    budget.spend(4 * Budget::kItem + spanning(text.substr(at), value.source).size());
    objects_[number.whole()] = {std::move(value)};
  }
}

const Object& Document::resolve(const Object& object) const {
  if (object.kind != Object::Kind::reference) return object;
  const auto found = objects_.find(object.whole());
  return found == objects_.end() ? missing() : found->second.value;
}

const Object& Document::entry(const Object& dictionary, std::string_view key) {
  const Object& holder = resolve(dictionary);
  if (holder.kind != Object::Kind::dictionary) return missing();
  budget.spend(holder.items.size() / 2 * (1 + key.size() / Budget::kItem));
  for (std::size_t at = 0; at + 1 < holder.items.size(); at += 2) {
    if (holder.items[at].source == key) return holder.items[at + 1];
  }
  return missing();
}

const Object& Document::get(const Object& dictionary, std::string_view key) {
  return resolve(entry(dictionary, key));
}

const Object& Document::inherited(const Object& page, std::string_view key) {
  const Object* node = &page;
  for (int depth = 0; depth < kDeepestNesting; ++depth, node = &get(*node, "/Parent")) {
    if (const Object& value = get(*node, key); value.kind != Object::Kind::none) return value;
  }
  return missing();
}

void Document::find_pages(const Object& node, int depth, std::vector<const Object*>& pages) {
  if (depth > kDeepestNesting || node.kind != Object::Kind::reference) throw Unreadable{};
  budget.spend(Budget::kItem);
  const Object& kids = get(node, "/Kids");
  if (kids.kind != Object::Kind::array) pages.push_back(&node);
  for (const Object& kid : kids.items) find_pages(kid, depth + 1, pages);
}

std::vector<const Object*> Document::pages() {
  std::vector<const Object*> pages;
  find_pages(entry(root_, "/Pages"), 0, pages);
  return pages;
}

std::string_view Document::unpack(Stored& stored) {
  if (stored.unpacked.data() != nullptr) return stored.unpacked;
  std::string_view text = stored.stream;
  for (const Object& filter : as_list(get(stored.value, "/Filter"))) {
    const std::string_view name = resolve(filter).source;
    if (name != "/FlateDecode" && name != "/ASCII85Decode") throw Unreadable{};
    text = keep(name == "/FlateDecode" ? inflated(text, budget) : from_base85(text, budget));
  }
  return stored.unpacked = text;
}

std::string_view Document::data(const Object& reference) {
  const std::span<const Object> parts =
      as_list(resolve(reference).kind == Object::Kind::array ? resolve(reference) : reference);
  std::string joined;
  for (const Object& part : parts) {
    const auto found = objects_.find(part.whole());
    const std::string_view text = found == objects_.end() ? "" : unpack(found->second);
    budget.spend(Budget::kItem + text.size());
    if (parts.size() == 1) return text;
    joined.append(text).append("\n");
  }
  return keep(std::move(joined));
}

void Document::replace(std::size_t number, std::string source) {
  Stored& stored = objects_[number];
  stored = {{Object::Kind::word, keep(std::move(source))}, stored.generation};
}

std::string Document::add(std::string source) {
  const std::size_t number = objects_.rbegin()->first + 1;
  replace(number, std::move(source));
  return std::to_string(number) + " 0 R";
}

void Document::set_content(std::size_t number, const std::string& content) {
  const Object& owner = objects_[number].value;
  if (objects_[number].stream.data() != nullptr) {
    replace(number, stream_of(entries_without(owner, "/Length /Filter /DecodeParms"), content));
  } else {
    const std::string stream = add(stream_of("", content));
    replace(number, "<<" + entries_without(owner, "/Contents") + "/Contents " + stream + ">>");
  }
}

void Document::append_page(const std::string& entries, const std::string& content) {
  const Object& tree = entry(root_, "/Pages");
  const std::string stream = add(stream_of("", content));
  const std::string page = add("<</Type/Page" + entries + "/Contents " + stream + ">>");
  const std::string both = add("<</Type/Pages/Kids[" + std::string(tree.source) + ' ' + page +
                               "]/Count " + std::to_string(get(tree, "/Count").whole() + 1) + ">>");
  replace(root_.whole(),
          "<<" + entries_without(resolve(root_), "/Pages") + "/Pages " + both + ">>");
}

std::string Document::written() const {
  // Poppler sets memory aside for every number up to the highest.
  constexpr std::size_t kHighestNumber = 1'000'000;
  if (objects_.rbegin()->first > kHighestNumber) throw Unreadable{};
  const auto padded = [](std::size_t number, std::size_t digits) {
    const std::string text = std::string(digits, '0') + std::to_string(number);
    return text.substr(text.size() - digits);
  };
  std::string file = "%PDF-1.7\n";
  std::string table = "xref\n0 1\n0000000000 65535 f \n";
  for (const auto& [number, stored] : objects_) {
    table += std::to_string(number) + " 1\n" + padded(file.size(), 10) + ' ' +
             padded(stored.generation, 5) + " n \n";
    file += std::to_string(number) + ' ' + std::to_string(stored.generation) + " obj\n";
    file += stored.value.source;
    if (stored.stream.data() != nullptr)
      file.append("stream\n").append(stored.stream).append("\nendstream");
    file += "\nendobj\n";
  }
  const std::string start = std::to_string(file.size());
  return std::move(file) + table + "trailer<</Root " + std::string(root_.source) + "/Size " +
         std::to_string(objects_.rbegin()->first + 1) + ">>\nstartxref\n" + start + "\n%%EOF\n";
}

}  // namespace kindred::extraction::pdf
