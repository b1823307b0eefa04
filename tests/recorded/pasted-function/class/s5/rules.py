ROWS = 6
COLUMNS = 7
STEPS = [(1, 0), (0, 1), (1, 1), (1, -1)]


def has_four(stacks: list[str], disc: str) -> bool:
    own = {(c, r) for c, s in enumerate(stacks) for r, d in enumerate(s) if d == disc}
    return any(
        all((c + k * dc, r + k * dr) in own for k in range(4)) for c, r in own for dc, dr in STEPS
    )
