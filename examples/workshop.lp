\ A workshop: how many tables and chairs a day, on average, earn the most?
Maximize
 profit: 70 tables + 50 chairs
Subject To
 wood:      4 tables + 3 chairs <= 240
 labour:    2 tables +   chairs <= 101
 finishing:   tables + 3 chairs <= 200
 orders:      tables +   chairs >= 20
Bounds
 tables <= 45
End
