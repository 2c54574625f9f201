\ pivot-tutor: variable y is "y 1"
\ pivot-tutor: row c times 3
\ pivot-tutor: objective plus 1/3
Maximize
 gain: 3 x(1) + 2 y - w
Subject To
 c: x(1) + y <= 4
 -1 <= y - w <= 2.5
Bounds
 -inf <= w <= 0
 y free
General
 y
Binary
 x(1)
End
