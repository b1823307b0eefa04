import argparse
import sys
from collections import defaultdict

GRADE_THRESHOLDS = [(90, "A"), (80, "B"), (70, "C"), (60, "D")]


def read_scores(file_path):
    """Read the file and return each student's list of scores."""
    student_scores = defaultdict(list)
    with open(file_path, "r", encoding="utf-8") as input_file:
        for line_number, raw_line in enumerate(input_file, start=1):
            fields = [field.strip() for field in raw_line.split(",")]
            if len(fields) != 2:
                print(f"Skipping malformed line {line_number}", file=sys.stderr)
                continue
            try:
                student_scores[fields[0]].append(float(fields[1]))
            except ValueError:
                print(f"Invalid score on line {line_number}", file=sys.stderr)
    return student_scores


def calculate_average(numbers):
    """Return the arithmetic mean, or zero for an empty list."""
    return sum(numbers) / len(numbers) if numbers else 0.0


def get_letter_grade(average):
    """Convert a numeric average to a letter grade."""
    for threshold, letter_grade in GRADE_THRESHOLDS:
        if average >= threshold:
            return letter_grade
    return "F"


def print_report(student_scores):
    """Print the students from best to worst, then the class average."""
    averages = {name: calculate_average(marks) for name, marks in student_scores.items()}
    ranked_students = sorted(averages.items(), key=lambda item: (-item[1], item[0]))
    for name, average in ranked_students:
        print(f"{name} {average:.1f} {get_letter_grade(average)}")
    class_average = calculate_average(list(averages.values()))
    print(f"Class average: {class_average:.1f}")


def main():
    """Parse the arguments and run the report."""
    parser = argparse.ArgumentParser(description="Generate a grade report.")
    parser.add_argument("file", help="Path to the scores file")
    arguments = parser.parse_args()
    try:
        student_scores = read_scores(arguments.file)
    except FileNotFoundError:
        print(f"Error: {arguments.file} was not found.", file=sys.stderr)
        sys.exit(1)
    print_report(student_scores)


if __name__ == "__main__":
    main()
