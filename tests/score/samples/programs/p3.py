# Grade report, using parallel lists like in the lecture.
names = []
totals = []
counts = []

filename = input("Which file? ")
lines = open(filename).read().split("\n")
i = 0
while i < len(lines):
    comma = lines[i].find(",")
    if comma != -1:
        who = lines[i][:comma]
        mark = float(lines[i][comma + 1 :])
        if who in names:
            spot = names.index(who)
            totals[spot] = totals[spot] + mark
            counts[spot] = counts[spot] + 1
        else:
            names.append(who)
            totals.append(mark)
            counts.append(1)
    i = i + 1

averages = []
for i in range(len(names)):
    averages.append(totals[i] / counts[i])
overall = sum(averages) / len(averages)

# Keep taking out the best one until nobody is left.
while len(names) > 0:
    best = averages.index(max(averages))
    value = averages.pop(best)
    grade = "F"
    if value >= 60:
        grade = "D"
    if value >= 70:
        grade = "C"
    if value >= 80:
        grade = "B"
    if value >= 90:
        grade = "A"
    print(names.pop(best) + " " + str(round(value, 1)) + " " + grade)
print("Class average: " + str(round(overall, 1)))
