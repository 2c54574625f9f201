exercises:
  - task: report
    problem: "max 4x1 + 3x2\n2x1 + x2 <= 10\nx1 + 2x2 <= 8"
    questions: [{ ask: shadow-price, of: r1 }]
    previews:
      - { curve: cost, of: x1 }
      - { curve: rhs, of: r1, amount: 12 }
      - { curve: rhs, of: r1, amount: -1 }
      - { ask: rhs-range, of: r1 }
      - { change: { rhs: { r1: 20 } } }
  # A wrong pivot after the change, which has a preview.
  - task: what-if
    problem: "max 4x1 + 3x2\n2x1 + x2 <= 10\nx1 + 2x2 <= 8"
    change: { rhs: { r1: 20 } }
    moves: [{ fill: [work] }, { pivot: [1, 3] }]
