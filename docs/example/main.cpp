#include <kindred/compare.h>

#include <iostream>

int main() {
  const kindred::Report report = kindred::compare_documents({
      {"first", "a.py", "def mean(xs):\n    return sum(xs) / len(xs) if xs else 0\n"},
      {"second", "b.py", "def average(v):\n    return sum(v) / len(v) if v else 0\n"},
  });
  for (const kindred::Pair& pair : report.pairs) {
    std::cout << report.submissions[pair.left].id << ' ' << report.submissions[pair.right].id << ' '
              << pair.score << '\n';
  }
}
