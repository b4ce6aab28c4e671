\ Each item is worth its weight plus a random 0 to 39. The optimum is 798.
Maximize
 worth: 110 x1 + 41 x2 + 63 x3 + 117 x4 + 112 x5 + 49 x6 + 56 x7 + 116 x8 + 62 x9 + 38 x10
   + 67 x11 + 75 x12 + 55 x13 + 38 x14 + 28 x15 + 62 x16 + 76 x17 + 89 x18 + 79 x19 + 78 x20
Subject To
 room: 97 x1 + 29 x2 + 43 x3 + 96 x4 + 91 x5 + 22 x6 + 51 x7 + 83 x8 + 31 x9 + 13 x10
   + 62 x11 + 62 x12 + 19 x13 + 23 x14 + 26 x15 + 50 x16 + 70 x17 + 84 x18 + 67 x19 + 62 x20 <= 540
Binary
 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20
End
