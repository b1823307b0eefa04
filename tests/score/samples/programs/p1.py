import sys


def letter(avg):
    if avg >= 90:
        return "A"
    elif avg >= 80:
        return "B"
    elif avg >= 70:
        return "C"
    elif avg >= 60:
        return "D"
    else:
        return "F"


def main():
    scores = {}
    f = open(sys.argv[1])
    for line in f:
        line = line.strip()
        if line == "":
            continue
        name, score = line.split(",")
        if name not in scores:
            scores[name] = []
        scores[name].append(float(score))
    f.close()

    results = []
    for name in scores:
        results.append((sum(scores[name]) / len(scores[name]), name))
    results.sort(reverse=True)

    total = 0
    for avg, name in results:
        print(name, round(avg, 1), letter(avg))
        total += avg
    print("Class average:", round(total / len(results), 1))


main()
