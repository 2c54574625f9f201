rank: 60
groups:
  - title: Sensitivity
    introduction: What happens to the optimum when the data change?
    exercises:
      - id: pottery-report
        title: "Pottery: prices and sliders"
        statement: What is an hour on the wheel worth, and for how many hours? Slide it and watch the optimum move.
        task: report
        problem: &pottery |-
          max 4x1 + 3x2
          wheel: 2x1 + x2 <= 10
          kiln: x1 + 2x2 <= 8
      - id: brewery-report
        title: "Brewery: ask what if"
        statement: Read the report, then ask your own questions about the malt, the hops and a fifth beer.
        task: report
        problem: &brewery |-
          max 6x1 + 5x2 + 3x3 + 7x4
          malt: x1 + x2 + 3x4 <= 50
          hops: 2x1 + x2 + 2x3 + x4 <= 150
          yeast: x1 + x2 + x3 + 4x4 <= 80
      - id: print-shop-report
        title: "Print shop: three lines through a corner"
        statement: Is one more ream of paper worth as much as the last one was?
        task: report
        problem: |-
          max 3x1 + 2x2
          paper: x1 + x2 <= 5
          press: 2x1 + x2 <= 8
          binder: x1 <= 3
      - id: brewery-prices
        title: "Brewery: prices and ranges"
        statement: The brewery has its best plan. Read from the tableau how far that plan can be trusted.
        task: sensitivity
        problem: *brewery
        questions:
          - { ask: shadow-price, of: malt }
          - { ask: rhs-range, of: hops }
          - { ask: reduced-cost, of: x4 }
          - { ask: cost-range, of: x4 }
          - { ask: cost-range, of: x1 }
      - id: brewery-offers
        title: "Brewery: orders and offers"
        statement: Customers want beers that the plan does not favour, and a neighbour will trade yeast and hops.
        task: sensitivity
        problem: *brewery
        questions:
          - { ask: force, of: x4, amount: 1 }
          - { ask: force, of: x4, amount: 5 }
          - { ask: force, of: x1, amount: 41 }
          - { ask: sell, of: hops, amount: 25 }
          - { ask: buy, of: yeast, amount: 30 }
          - { ask: break-even, uses: { malt: 2, hops: 1, yeast: 1 } }
      - id: feed-prices
        title: "Feed mix: prices of a minimum"
        statement: Three grains must give enough protein and fibre at the least cost. Mind the signs.
        task: sensitivity
        problem: |-
          min 4x1 + 3x2 + 6x3
          protein: 2x1 + x2 + x3 >= 10
          fibre: x1 + x2 + 2x3 >= 8
        questions:
          - { ask: shadow-price, of: fibre }
          - { ask: rhs-range, of: protein }
          - { ask: reduced-cost, of: x3 }
          - { ask: cost-range, of: x2 }
      - id: pottery-kiln
        title: "Pottery: a larger kiln"
        statement: The kiln is rebuilt with room for 23. Find the new plan without starting again.
        task: what-if
        problem: *pottery
        change:
          rhs: { kiln: 23 }
      - id: brewery-price-rise
        title: "Brewery: a price rise"
        statement: The first beer now earns 8. Should the plan change?
        task: what-if
        problem: *brewery
        change:
          cost: { x1: 8 }
      - id: brewery-fifth-beer
        title: "Brewery: a fifth beer and an order"
        statement: A new recipe arrives on the same day as an order for the fourth beer.
        task: what-if
        problem: *brewery
        change:
          product: { x5: { cost: 9, uses: { malt: 2, hops: 1, yeast: 1 } } }
          add: "order: x4 >= 5"
