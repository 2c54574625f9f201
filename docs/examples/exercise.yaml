title: Two products
method: simplex
problem: |
  max 3x + 2y
  x + y <= 4
  x + 3y <= 6
