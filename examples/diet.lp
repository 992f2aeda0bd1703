\ The cheapest day's food, in units of 100 g. Prices and contents are illustrative.
Minimize
 cost: 0.25 oats + 0.12 milk + 0.40 beans + 0.90 cheese + 0.30 spinach
Subject To
 energy:  380 oats +  64 milk + 130 beans + 400 cheese + 23 spinach >= 2000
 protein:  13 oats + 3.3 milk +   9 beans +  25 cheese + 2.9 spinach >= 70
 calcium:  50 oats + 120 milk +  35 beans + 720 cheese + 99 spinach >= 1000
 iron:    4.3 oats            + 2.1 beans + 0.2 cheese + 2.7 spinach >= 18
Bounds
 oats <= 2.5
 milk <= 8
End
