task: model
exercises:
  - title: The juice bar
    statement: |
      A jug of Sunrise takes 3 kg of oranges and 1 kg of mangoes, and earns 8. A jug of Tropic takes 2 kg of oranges
      and 4 kg of mangoes, and earns 11. There are 36 kg of oranges and 32 kg of mangoes. What earns the most?
    problem: |
      max 8 sunrise + 11 tropic
      oranges: 3 sunrise + 2 tropic <= 36
      mangoes: sunrise + 4 tropic <= 32
    story:
      objective: the profit
      variables:
        sunrise: [jug of Sunrise, jugs of Sunrise]
        tropic: [jug of Tropic, jugs of Tropic]
      breaches:
        oranges: needs more oranges than there are
        mangoes: needs more mangoes than there are
  - title: Winter fodder
    statement: |
      A stable needs at least 60 units of energy and at least 24 units of protein a day. A bale of hay costs 7, and
      gives 5 of energy and 1 of protein. A sack of barley costs 9, and gives 4 of energy and 3 of protein. The horses
      may have at most 8 sacks. Find the cheapest ration. Parts of a bale or a sack are fine.
    problem: |
      min 7 hay + 9 barley
      energy: 5 hay + 4 barley >= 60
      protein: hay + 3 barley >= 24
      limit: barley <= 8
    story:
      objective: the cost
      variables:
        hay: [bale of hay, bales of hay]
        barley: [sack of barley, sacks of barley]
      breaches:
        energy: gives too little energy
        protein: gives too little protein
        limit: has more barley than the horses may eat
  - title: The hill farm
    statement: |
      A farmer will sow exactly 40 hectares. A hectare of wheat earns 6, one of beans 4, and one of clover 1. Wheat
      may cover at most half of the land that is sown. There must be at most twice as much land under beans as under
      clover. What earns the most?
    problem: |
      max 6 wheat + 4 beans + clover
      land: wheat + beans + clover = 40
      share: wheat - beans - clover <= 0
      rotation: beans - 2 clover <= 0
    story:
      objective: the profit
      variables:
        wheat: [hectare of wheat, hectares of wheat]
        beans: [hectare of beans, hectares of beans]
        clover: [hectare of clover, hectares of clover]
      breaches:
        land: does not sow exactly the land there is
        share: has wheat on more than half of the land
        rotation: has too little clover for its beans
