rooms = {}
rooms["hall"] = dict(text="A dusty hall.", items=[], exits={"down": "cellar", "out": "garden"})
rooms["cellar"] = dict(text="It smells of apples.", items=["key"], exits={"up": "hall"})
rooms["garden"] = dict(text="Roses everywhere.", items=[], exits={}, needs="key")
