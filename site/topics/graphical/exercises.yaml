rank: 30
groups:
  - title: Graphical method
    introduction: With two variables, the optimum can be seen.
    exercises:
      - id: draw-bakery
        task: graphical
        title: Bakery
        statement: Trays of loaves, $x$, and of buns, $y$, share the flour and the oven. Draw what the baker can make.
        problem: |-
          max 5x + 4y
          flour: 2x + y <= 12
          oven: x + y <= 8
      - id: draw-feed
        task: graphical
        title: Hen feed
        statement: Two feeds must supply enough protein and enough calcium. Find the cheapest mix.
        problem: |-
          min 3x + 2y
          protein: 3x + y >= 9
          calcium: x + y >= 5
      - id: draw-orchard
        task: graphical
        title: Orchard
        statement: Rows of apples and of pears need land and water, with at most three of pears to each one of apples.
        problem: |-
          max 2x + 4y
          land: x + 2y <= 14
          water: x <= 8
          mix: y - 3x <= 0
      - id: draw-shifts
        task: graphical
        title: Two shifts
        statement: The day and night shifts must make exactly six batches between them.
        problem: |-
          min 4x + 5y
          order: x + y = 6
          day: x <= 4
          balance: y - x <= 4
      - id: draw-adverts
        task: graphical
        title: Adverts
        statement: A campaign's planner has written down two rules. Draw them, and see what they allow.
        problem: |-
          max 2x + y
          reach: x + y >= 3
          balance: x - y <= 2
      - id: draw-rush-order
        task: graphical
        title: Rush order
        statement: A customer wants at least seven crates by Friday. What should the workshop do?
        problem: |-
          max 3x + 2y
          hours: 2x + 3y <= 12
          order: x + y >= 7
