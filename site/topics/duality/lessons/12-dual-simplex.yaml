# This follows the exercises of the lesson of the same name in the topic pivot.
method: dual-simplex
exercises:
  - title: Both problems at once
    statement: The primal and its dual stand side by side. Pivot in either, and watch the same pivot happen in the other.
    task: primal-dual
    problem: |
      min 7x1 + 4x2
      2x1 + x2 >= 11
      x1 + x2 >= 8
