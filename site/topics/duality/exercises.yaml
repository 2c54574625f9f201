rank: 50
groups:
  - title: Duality
    introduction: Every problem has a twin, which puts a price on its constraints.
    exercises:
      - id: dual-first
        title: Buying out the bakery
        statement: >-
          A rival offers a price for each unit of the bakery's flour, oven time and boxes. Write the rival's problem.
        task: dual
        problem: &bakery |-
          max 5x1 + 4x2
          flour: 3x1 + 2x2 <= 18
          oven: x1 + 2x2 <= 10
          boxes: x1 + x2 <= 9
      - id: dual-mixed
        title: Three kinds of row
        statement: A minimum with a requirement, a limit and an equation. Each gives its dual variable another sign.
        task: dual
        problem: |-
          min 4x1 + 7x2 + 5x3
          2x1 + 3x2 + x3 >= 12
          x1 - x2 + 4x3 <= 9
          x1 + 2x2 + 6x3 = 8
      - id: dual-signs
        title: Every sign at once
        statement: One variable is free and one is never positive. That decides the relations of the dual's rows.
        task: dual
        problem: |-
          max 3x1 + 8x2 - x3
          x1 + 4x2 + 2x3 <= 10
          5x1 - x2 + 3x3 >= 4
          2x1 + x2 - x3 = 7
          x1 >= 0, x2 <= 0, free x3
      - id: dual-twins
        title: Dual Simplex in the mirror
        statement: The primal needs the Dual Simplex method. Pivot in either tableau, and watch the other.
        task: primal-dual
        problem: |-
          min 4x1 + 3x2 + 6x3
          protein: 2x1 + x2 + x3 >= 10
          fibre: x1 + x2 + 2x3 >= 8
      - id: dual-twins-ending
        title: Two tableaux, two endings
        statement: Pivot until one tableau shows an ending. What does the other show?
        task: primal-dual
        problem: |-
          max 2x1 + x2
          x1 - x2 <= 3
          x1 - 2x2 <= 2
      - id: dual-explorer
        title: The bakery and its rival
        statement: Every plan of the bakery's earns at most what any acceptable offer pays. Close the gap.
        task: duality
        problem: *bakery
      - id: dual-prices
        title: The bakery's prices
        statement: The bakery's problem is solved. Its last tableau solves the dual too, if you know where to look.
        task: dual-solution
        problem: *bakery
      - id: dual-prices-mixed
        title: A row with no slack
        statement: An equation has no slack to read its price under. Q has it all the same.
        task: dual-solution
        problem: |-
          min 5x1 + 3x2 + 8x3
          x1 + x2 + x3 = 10
          2x1 + x2 + 3x3 >= 16
          x1 <= 4
      - id: dual-pairing-1
        title: Two endings, part 1
        statement: The primal has been pivoted to its end. What does that tell you of the dual?
        task: dual-solution
        problem: |-
          max 2x1 + x2
          x1 - x2 <= 3
          x1 - 2x2 <= 2
      - id: dual-pairing-2
        title: Two endings, part 2
        statement: The primal has been pivoted to its end. What does that tell you of the dual?
        task: dual-solution
        problem: |-
          min 3x1 + 2x2
          x1 + x2 >= 6
          2x1 + 3x2 <= 10
      - id: dual-pairing-3
        title: Two endings, part 3
        statement: The primal has been pivoted to its end. What does that tell you of the dual?
        task: dual-solution
        problem: |-
          max 3x1 + x2
          x1 - x2 <= 2
          -2x1 + 2x2 <= -7
