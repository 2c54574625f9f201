task: standard-form
exercises:
  - title: Two limits
    statement: A maximum with two ≤ rows, which is the most common case.
    problem: |
      max 6x1 + 7x2
      2x1 + 3x2 <= 24
      4x1 + x2 <= 28
  - title: A limit, a requirement and a balance
    statement: Decide for each row whether it needs a new variable, and with what sign.
    problem: |
      min 5x1 + 2x2 - 3x3
      x1 + 4x3 <= 20
      3x1 + x2 >= 9
      x1 - x2 + 2x3 = 6
  - title: Awkward variables
    statement: Replace the variables first, with any new names. The objective has a constant too.
    problem: |
      max 2x1 + 5x2 - 4x3 + 10
      x1 + 3x2 - x3 <= 15
      2x1 - x2 + 2x3 >= -4
      free x1
      x3 <= 0
