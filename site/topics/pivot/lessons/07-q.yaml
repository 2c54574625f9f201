method: simplex
arithmetic: q
exercises:
  - title: Keep Q yourself
    statement: The tutor circles each pivot. Do its row operations on $Q$.
    steps: [arithmetic]
    problem: |
      max 7x1 + 4x2
      2x1 + x2 <= 12
      x1 + x2 <= 9
  - title: Three rows
    statement: Choose the pivots too. After each, find the columns of the new $Q$ in the tableau.
    problem: |
      max 2x1 + 5x2
      x2 <= 4
      x1 + 2x2 <= 11
      x1 + x2 <= 9
  - title: No slacks to lean on
    statement: These rows are equations, so $Q$ stands nowhere in the tableau. It is worked out just the same.
    method: standard
    steps: [arithmetic]
    problem: |
      min x1 + 2x2 + 6x3
      x1 + 2x2 + x3 = 8
      2x1 + 5x2 + 3x3 = 19
