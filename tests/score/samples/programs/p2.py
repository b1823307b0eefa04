import csv
import sys


class Student:
    def __init__(self, name):
        self.name = name
        self.points = 0.0
        self.tests = 0

    def record(self, points):
        self.points += points
        self.tests += 1

    @property
    def mean(self):
        return self.points / self.tests

    def __lt__(self, other):
        return self.mean > other.mean

    def __str__(self):
        grade = "FFFFFFDCBAA"[int(self.mean) // 10]
        return "{} {:.1f} {}".format(self.name, self.mean, grade)


def load(path):
    roster = {}
    with open(path, newline="") as handle:
        for row in csv.reader(handle):
            if row:
                roster.setdefault(row[0], Student(row[0])).record(float(row[1]))
    return list(roster.values())


if __name__ == "__main__":
    students = load(sys.argv[1])
    for student in sorted(students):
        print(student)
    print("Class average: %.1f" % (sum(s.mean for s in students) / len(students)))
