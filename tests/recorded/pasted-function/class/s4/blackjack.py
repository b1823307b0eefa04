from cards import new_deck, worth

chips = 100
deck = new_deck()


def askBet():
    while True:
        try:
            bet = int(input("You have " + str(chips) + " chips. Bet: "))
        except ValueError:
            print("That is not a number")
        else:
            if 0 < bet <= chips:
                return bet


def playerTurn(hand):
    while worth(hand) < 21:
        print("Your hand:", hand, "=", worth(hand))
        if input("Hit or stand? ").startswith("s"):
            break
        hand.append(deck.pop())
    return worth(hand)


while chips > 0:
    if len(deck) < 15:
        print("Shuffling...")
        deck = new_deck()
    bet = askBet()
    dealer = [deck.pop()]
    print("Dealer shows", dealer[0])
    mine = playerTurn([deck.pop(), deck.pop()])
    while mine <= 21 and worth(dealer) < 17:
        dealer.append(deck.pop())
    if mine > 21 or mine < worth(dealer) <= 21:
        print("Dealer wins with", dealer)
        chips = chips - bet
    elif mine != worth(dealer):
        print("You win!")
        chips = chips + bet
print("Out of chips, goodbye")
