queries:
  - { query: compare, problem: "max x\nx <= 1", other: { problem: "max x\n2x <= 2" } }
  - { query: compare, problem: "max x\nx <= 1", other: { problem: "max x\nx <= 2" } }
