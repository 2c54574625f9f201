method: simplex
exercises:
  - title: Column, then row
    statement: Click the column that should enter, and then the row that should leave. When no pivot would help, press Optimal.
    twoSteps: true
    problem: |
      max 3x1 + 5x2
      cloth: x1 + 2x2 <= 12
      rods: x1 + x2 <= 8
  - title: Which rows count?
    statement: Now click the pivot itself. Not every row takes part in the ratio test.
    problem: |
      max 4x1 + 6x2 + x3
      x1 - x2 + x3 <= 2
      x1 + 2x2 + 2x3 <= 14
      x1 + x3 <= 8
      x2 <= 5
  - title: As in an exam
    statement: Choose each pivot, and work out each tableau yourself. This one is a minimum.
    arithmetic: tableau
    problem: |
      min 2x1 - 4x2 - 3x3
      x1 + 2x2 + x3 <= 8
      -x1 + x2 + x3 <= 5
