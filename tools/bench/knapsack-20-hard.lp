\ Each item is worth its weight plus 10, so bounds close few nodes. The optimum is 528.
Maximize
 worth: 30 x1 + 29 x2 + 21 x3 + 47 x4 + 71 x5 + 36 x6 + 51 x7 + 52 x8 + 25 x9 + 47 x10
   + 72 x11 + 32 x12 + 71 x13 + 27 x14 + 26 x15 + 53 x16 + 46 x17 + 98 x18 + 76 x19 + 96 x20
Subject To
 room: 20 x1 + 19 x2 + 11 x3 + 37 x4 + 61 x5 + 26 x6 + 41 x7 + 42 x8 + 15 x9 + 37 x10
   + 62 x11 + 22 x12 + 61 x13 + 17 x14 + 16 x15 + 43 x16 + 36 x17 + 88 x18 + 66 x19 + 86 x20 <= 398
Binary
 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20
End
