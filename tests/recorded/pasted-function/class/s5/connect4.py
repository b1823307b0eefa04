from rules import COLUMNS, ROWS, has_four


def legal(stacks: list[str]) -> list[int]:
    return [n for n, stack in enumerate(stacks) if len(stack) < ROWS]


def dropped(stacks: list[str], column: int, disc: str) -> list[str]:
    return stacks[:column] + [stacks[column] + disc] + stacks[column + 1 :]


def computer_move(stacks: list[str]) -> int:
    """Win if possible, else block, else stay near the middle."""
    for disc in "OX":
        for column in legal(stacks):
            if has_four(dropped(stacks, column, disc), disc):
                return column
    return min(legal(stacks), key=lambda n: abs(n - COLUMNS // 2))


def picture(stacks: list[str]) -> str:
    levels = zip(*(stack.ljust(ROWS, "-") for stack in stacks))
    return "\n".join(reversed([" ".join(level) for level in levels]))


def main() -> None:
    stacks = [""] * COLUMNS
    for move in range(ROWS * COLUMNS):
        disc = "XO"[move % 2]
        column = computer_move(stacks) if disc == "O" else -1
        while column not in legal(stacks):
            column = int(input(picture(stacks) + "\nColumn 1-7: ")) - 1
        stacks = dropped(stacks, column, disc)
        if has_four(stacks, disc):
            raise SystemExit(f"{picture(stacks)}\n{disc} has four in a row")
    print("A draw")


if __name__ == "__main__":
    main()
