rank: 40
groups:
  - title: Standard form
    introduction: From a problem to its first tableau.
    exercises:
      - id: convert-slacks
        task: standard-form
        title: Two slacks
        statement: A maximum with two limits. Bring it to standard form, and write its first tableau.
        problem: |-
          max 7x1 + 4x2
          clay: 3x1 + 2x2 <= 18
          glaze: x1 + x2 <= 7
      - id: convert-mixed-rows
        task: standard-form
        title: Three kinds of row
        statement: One constraint of each kind. Which of them need a new variable, and with what sign?
        problem: |-
          min 2x1 + 3x2 + x3
          x1 + x2 + x3 = 10
          2x1 - x2 >= 4
          x2 + 3x3 <= 12
      - id: convert-signs
        task: standard-form
        title: Variables of every sign
        statement: Here the variables need work before the constraints do.
        problem: |-
          max 3x1 - 2x2 + x3 + 5
          x1 + 2x2 - x3 <= 8
          2x1 - x2 + x3 >= -3
          free x2
          x3 <= 0
      - id: convert-two-free
        task: standard-form
        title: Two free variables
        statement: Four new variables will do. Can you manage with three?
        freeVariables: shift
        problem: |-
          min x + 2y
          x + y >= -2
          x - y <= 6
          free x, y
