import itertools
import random
import time

from render import draw

WIDTH, HEIGHT, MINES = 9, 7, 10
FIELD = set(itertools.product(range(WIDTH), range(HEIGHT)))


def around(x, y):
    near = {(x + dx, y + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1)}
    return near & FIELD - {(x, y)}


def uncover(start, mines, counts):
    # flood fill, stops at squares with a number
    todo = [start]
    while todo:
        square = todo.pop()
        if square in counts:
            continue
        counts[square] = len(around(*square) & mines)
        if counts[square] == 0:
            todo.extend(around(*square))


def run():
    mines, flags, counts = None, set(), {}
    began = time.time()
    while len(counts) < len(FIELD) - MINES:
        draw(WIDTH, HEIGHT, counts, flags)
        action, x, y = input("o/f x y: ").split()
        square = int(x), int(y)
        if action == "f":
            flags ^= {square}
            continue
        # the first click is always safe
        mines = mines or set(random.sample(sorted(FIELD - {square}), MINES))
        if square in mines:
            return "BOOM"
        uncover(square, mines, counts)
    return "Cleared in %d s" % (time.time() - began)


print(run())
