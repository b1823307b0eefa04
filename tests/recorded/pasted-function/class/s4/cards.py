import random


def new_deck():
    deck = [rank + suit for suit in "SHDC" for rank in "A23456789TJQK"]
    random.shuffle(deck)
    return deck


def worth(hand):
    total = 0
    for card in hand:
        total += min("A23456789TJQK".index(card[0]) + 1, 10)
    if total <= 11 and any(card[0] == "A" for card in hand):
        total += 10
    return total
