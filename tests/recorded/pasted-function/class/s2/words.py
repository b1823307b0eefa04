WORDS = {
    "animals": "otter badger heron lynx walrus".split(),
    "food": "noodle radish pretzel mango".split(),
}


def gallows(wrong):
    body = "O/|\\/\\"[:wrong].ljust(6)
    return " +--+\n |  {}\n | {}{}{}\n | {} {}\n".format(*body)
