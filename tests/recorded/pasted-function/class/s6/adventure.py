from world import rooms

here = "hall"
bag = []


def look():
    room = rooms[here]
    print(room["text"])
    if room["items"]:
        print("You see: " + " and ".join(room["items"]))
    print("Exits: " + "/".join(room["exits"].keys()))


def go(direction):
    global here
    target = rooms[here]["exits"].get(direction)
    if target == None:
        print("You walk into a wall. Ouch.")
    elif rooms[target].get("needs", "") not in bag + [""]:
        print("It is locked.")
    else:
        here = target
        look()


def take(thing):
    if thing in rooms[here]["items"]:
        rooms[here]["items"].remove(thing)
        bag.append(thing)
    else:
        print("There is no " + thing + " here.")


look()
while here != "garden":
    verb, *rest = input("> ").split()
    if verb == "go" and rest:
        go(rest[0])
    elif verb == "take" and rest:
        take(rest[-1])
    else:
        print("Try go or take. You carry", bag)
print("Fresh air at last. THE END")
