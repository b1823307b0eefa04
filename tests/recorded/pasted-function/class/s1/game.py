import random

from board import SIZE, empty_cells, show


def spawn(grid):
    r, c = random.choice(empty_cells(grid))
    grid[r][c] = 4 if random.random() < 0.1 else 2


def squash(row):
    tiles = [t for t in row if t]
    merged, gained = [], 0
    while tiles:
        t = tiles.pop(0)
        if tiles and tiles[0] == t:
            t += tiles.pop(0)
            gained += t
        merged.append(t)
    return merged + [0] * (SIZE - len(merged)), gained


def turn(grid, times):
    for _ in range(times % 4):
        grid = [list(col) for col in zip(*grid[::-1])]
    return grid


def save_best(path, player, points, keep=5):
    entries = []
    try:
        with open(path) as handle:
            for line in handle:
                who, _, value = line.rstrip().rpartition(";")
                if who and value.isdigit():
                    entries.append([int(value), who])
    except FileNotFoundError:
        pass
    place = 0
    while place < len(entries) and entries[place][0] >= points:
        place += 1
    entries.insert(place, [points, player.replace(";", " ")[:12]])
    del entries[keep:]
    with open(path, "w") as handle:
        for rank, (value, who) in enumerate(entries):
            handle.write(who + ";" + str(value) + "\n")
            marker = " <- you" if rank == place else ""
            print(str(rank + 1).rjust(2), who.ljust(13, "."), value, marker)
    return place < keep


def play():
    grid = [[0] * SIZE for _ in range(SIZE)]
    score = 0
    spawn(grid)
    while empty_cells(grid):
        spawn(grid)
        show(grid, score)
        times = "asdw".find(input("wasd> ")[:1])
        rows = [squash(row) for row in turn(grid, times)]
        score += sum(gained for _, gained in rows)
        grid = turn([row for row, _ in rows], -times)
    save_best("2048.txt", input("Name? "), score)


play()
