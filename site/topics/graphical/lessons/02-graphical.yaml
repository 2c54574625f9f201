task: graphical
exercises:
  - title: Kites
    statement: Box kites, $x$, and delta kites, $y$, share the cloth and the rods. Draw the region, and find the best plan.
    problem: |
      max 3x + 5y
      cloth: x + 2y <= 12
      rods: x + y <= 8
  - title: Road salt
    statement: This is a minimum with two requirements. Test a point before you choose each side.
    problem: |
      min 4x + 5y
      grip: x + 2y >= 10
      melt: 3x + 2y >= 18
  - title: Two looms
    statement: One line passes through the origin, so test another point. Then compare the contour with the edges.
    problem: |
      max 2x + 2y
      yarn: x + y <= 9
      balance: y - 2x <= 0
      orders: x <= 7
