task: dual
exercises:
  - title: Prices for the kite maker
    statement: Write the dual, with one variable for each row.
    problem: |
      max 3x1 + 5x2
      cloth: x1 + 2x2 <= 12
      rods: x1 + x2 <= 8
      tails: x1 <= 6
  - title: Every kind of row
    statement: Use the table of signs. Variables are non-negative unless you type a line such as `y2 <= 0` or `free y3`.
    problem: |
      max 4x1 + x2 + 7x3
      2x1 + 3x2 + x3 <= 14
      x1 - x2 + 5x3 >= 3
      6x1 + 2x2 - x3 = 9
      free x2
  - title: Solve the dual without pivoting
    statement: The primal is solved. Find the dual's optimum from it.
    task: dual-solution
    problem: |
      max 3x1 + 5x2
      cloth: x1 + 2x2 <= 12
      rods: x1 + x2 <= 8
      tails: x1 <= 6
  - title: No optimum to share
    statement: See how the primal has ended, and say what follows for the dual.
    task: dual-solution
    problem: |
      max 4x1 + x2
      x1 - x2 <= 2
      -2x1 + x2 <= 3
