task: transport
exercises:
  - title: Two kilns
    statement: Two kilns send bricks to three building sites. Start in the northwest corner, and improve the plan until it is optimal.
    problem: |
      ,Bridge,School,Tower,supply
      Old,6,4,3,30
      New,2,5,7,20
      demand,14,21,15,
  - title: More than enough
    statement: Start by the smallest cost. Compare the totals first.
    start: smallest-cost
    problem: |
      ,Fair,Hotel,supply
      Dale,3,4,18
      Fell,5,9,16
      Holm,8,11,12
      demand,20,17,
  - title: A road that is shut
    statement: Start by Vogel's method. One link may not be used.
    start: vogel
    problem: |
      ,Dock,Yard,Shed,supply
      Pine,5,-,4,17
      Oak,7,3,9,22
      Elm,6,8,12,13
      demand,19,18,15,
  - title: A basic zero
    statement: Start in the northwest corner, and count your basic cells.
    problem: |
      ,Cafe,Deli,Inn,supply
      Farm,7,2,5,10
      Dairy,3,6,4,20
      demand,10,12,8,
