SIZE = 4


def empty_cells(grid):
    return [(r, c) for r in range(SIZE) for c in range(SIZE) if not grid[r][c]]


def show(grid, score):
    print(f"\nScore {score}")
    for row in grid:
        print("|".join(f"{t or '':^6}" for t in row))
