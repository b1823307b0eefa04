def draw(width, height, counts, flags):
    print("  ", *range(width))
    for y in range(height):
        cells = []
        for x in range(width):
            hidden = "F" if (x, y) in flags else "#"
            cells.append(counts.get((x, y), hidden) or ".")
        print(y, "", *cells)
