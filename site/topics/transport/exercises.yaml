rank: 70
groups:
  - title: Transportation and assignment
    introduction: Problems with a table and a method of their own.
    exercises:
      - id: three-depots
        title: Three depots
        statement: >-
          Three depots supply four towns with road salt. Each cost is for one tonne. Start in the northwest corner.
        task: transport
        problem: |-
          ,Ash,Bray,Cole,Dunn,supply
          North,4,6,9,7,30
          East,8,5,3,9,45
          South,9,4,8,2,25
          demand,20,30,35,15,
      - id: cheapest-first
        title: Cheapest first
        statement: >-
          Three mills send flour to three bakeries. Always take the cheapest open cell. Is the greedy plan the best?
        task: transport
        start: smallest-cost
        problem: |-
          ,Rye,Spelt,Cob,supply
          Hill,2,3,8,25
          Weir,4,9,6,35
          Wind,7,12,5,20
          demand,30,22,28,
      - id: vogel-penalties
        title: Paying for waiting
        statement: Vogel's method first serves the line that would lose most by missing its cheapest cell.
        task: transport
        start: vogel
        problem: |-
          ,Quay,Road,Dam,Mall,supply
          Pit A,11,3,14,8,24
          Pit B,6,9,12,15,31
          Pit C,13,7,4,10,18
          demand,19,16,25,13,
      - id: spare-stock
        title: Orchards
        statement: Two orchards can send crates of apples to three markets. Compare the totals before you ship anything.
        task: transport
        problem: |-
          ,Bath,Frome,Wells,supply
          Upper,5,8,4,40
          Lower,7,3,6,35
          demand,15,30,20,
      - id: closed-roads
        title: Closed roads
        statement: A flood has closed two roads between the dairies and the towns. Can every order still be met?
        task: transport
        problem: |-
          ,Lea,Moor,Nash,supply
          Brook,3,-,7,14
          Vale,6,4,2,20
          Ridge,-,8,5,11
          demand,12,18,15,
      - id: basic-zeros
        title: Running out together
        statement: Sometimes one shipment empties a row and fills a column at once. The basis must still be one tree.
        task: transport
        problem: |-
          ,Kiln,Forge,Mill,supply
          West,5,12,7,8
          Mid,2,4,10,11
          East,8,6,3,6
          demand,8,9,8,
      - id: best-markets
        title: Best markets
        statement: Two boats land fish for three markets. Each entry is the profit on a box. Make the most of the catch.
        task: transport
        direction: max
        start: smallest-cost
        problem: |-
          ,Port,Inland,City,supply
          Gull,9,8,3,20
          Tern,7,2,5,30
          demand,15,18,17,
      - id: four-fitters
        title: Four fitters
        statement: Each fitter takes one job, and the entries are hours. Find the least total by the Hungarian method.
        task: hungarian
        problem: |-
          ,Boiler,Pump,Meter,Valve
          Ann,9,4,8,7
          Bo,6,3,9,8
          Cy,7,2,6,9
          Di,5,8,4,3
      - id: relay-team
        title: Relay team
        statement: Four swimmers try for the three legs of a relay. The entries are seconds, and Hal swims no butterfly.
        task: hungarian
        problem: |-
          ,Back,Breast,Fly
          Eve,34,39,33
          Fay,32,36,31
          Gus,35,41,36
          Hal,33,38,-
