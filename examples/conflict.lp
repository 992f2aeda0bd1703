\ Three requirements that cannot all be met.
Maximize
 x + y
Subject To
 budget:  2 x + 3 y <= 12
 quality: 3 x -   y >= 9
 volume:    x + 4 y >= 13
End
