exercises:
  # The second variable runs across, which the first rules did not allow for. The line `far` misses the frame.
  - task: graphical
    problem: "max 70y + 40x\n5y + 2x <= 40\nfar: x <= 200\n3y + 2x <= 30"
    moves: [{ answer: [["8", "0"], ["0", "20"]], rules: 1 }]
