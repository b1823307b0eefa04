from random import choice

from words import WORDS, gallows


class Round:
    """One word, and the letters tried so far."""

    def __init__(self, topic):
        self.secret = choice(WORDS[topic])
        self.tried = set()

    def misses(self):
        return sorted(self.tried - set(self.secret))

    def masked(self):
        return " ".join(ch if ch in self.tried else "_" for ch in self.secret)

    def guess(self, text):
        if len(text) != 1 or not text.isalpha():
            return "One letter, please."
        if text in self.tried:
            return "You had that one already."
        self.tried.add(text)
        return "Yes!" if text in self.secret else "Nope."


def update_table(filename, name, wins, limit=5):
    table = []
    try:
        with open(filename) as f:
            for row in f:
                person, _, num = row.rstrip().rpartition(";")
                if person and num.isdigit():
                    table.append([int(num), person])
    except FileNotFoundError:
        pass
    pos = 0
    while pos < len(table) and table[pos][0] >= wins:
        pos += 1
    table.insert(pos, [wins, name.replace(";", " ")[:12]])
    del table[limit:]
    with open(filename, "w") as f:
        for i, (num, person) in enumerate(table):
            f.write(person + ";" + str(num) + "\n")
            arrow = " <- you" if i == pos else ""
            print(str(i + 1).rjust(2), person.ljust(13, "."), num, arrow)
    return pos < limit


def main():
    streak = 0
    topic = input("Topic (%s): " % ", ".join(WORDS))
    current = Round(topic)
    while len(current.misses()) < 6:
        print(gallows(len(current.misses())), current.masked())
        print(current.guess(input("Letter: ").lower()))
        if "_" not in current.masked():
            streak += 1
            current = Round(topic)
    print("It was", current.secret)
    update_table("streaks.txt", input("Who are you? "), streak)


if __name__ == "__main__":
    main()
