#include "extraction/pdf_colour.h"

#include <algorithm>
#include <cmath>

#include "support/strings.h"

namespace kindred::extraction::pdf {
namespace {

/// A colour space, of which only the name of its family and its parameters matter.
struct Space {
  Document& document;
  const Object& object;

  [[nodiscard]] const Object& part(std::size_t at) const {
    return at < object.items.size() ? object.items[at] : object;
  }
  [[nodiscard]] Space inner(std::size_t at) const { return {document, document.resolve(part(at))}; }
  [[nodiscard]] std::string_view family() const { return part(0).source; }
};

std::vector<double> numbers_in(std::span<const Object> objects) {
  std::vector<double> numbers;
  for (const Object& object : objects) numbers.push_back(object.number());
  return numbers;
}

/// Gray, RGB and CMYK are told apart by their number of values, whether calibrated or not.
double plain_darkness(const Space& space, const std::vector<double>& values) {
  if (values.empty() || space.family() == "/Pattern") return 1;
  if (space.family() == "/Lab" && values.size() == 3)
    return std::max({100 - values[0], std::abs(values[1]), std::abs(values[2])}) / 100;
  if (space.family() == "/Separation" || space.family() == "/DeviceN")
    return std::ranges::max(values);
  if (values.size() == 4) return std::max({values[0], values[1], values[2]}) + values[3];
  return 1 - std::ranges::min(values);
}

double indexed_darkness(const Space& space, std::size_t index) {
  const Object& written = space.document.resolve(space.part(3));
  const std::string table = written.kind == Object::Kind::string
                                ? written.bytes()
                                : std::string(space.document.data(space.part(3)));
  space.document.budget.spend(written.source.size());
  const Space base = space.inner(1);
  std::size_t channels = space.document.get(base.part(1), "/N").whole();
  if (channels == 0) channels = contains(base.family(), "RGB") ? 3 : 1;
  if (base.family() == "/DeviceCMYK") channels = 4;
  if (index >= table.size() / channels) return 1;
  std::vector<double> values;
  for (const char c : table.substr(index * channels, channels))
    values.push_back(static_cast<unsigned char>(c) / 255.0);
  return plain_darkness(base, values);
}

}  // namespace

double darkness_of(Document& document, const Object& space, std::span<const Object> components) {
  const Space own{document, space};
  if (own.family() == "/Indexed" && !components.empty())
    return indexed_darkness(own, components[0].whole());
  double darkness = plain_darkness(own, numbers_in(components));
  if (own.family() == "/Separation") {
    // The value is the amount of an ink, which may itself be white.
    const Object& ink = document.get(own.part(3), "/C1");
    document.budget.spend(ink.source.size());
    darkness *= plain_darkness(own.inner(2), numbers_in(ink.items));
  }
  return darkness;
}

}  // namespace kindred::extraction::pdf
