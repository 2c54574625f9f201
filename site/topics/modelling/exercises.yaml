# A model is judged by its region, so each story says of every quantity whether it is a least, a most or exact.
rank: 20
groups:
  - title: Modelling
    introduction: Turn a story into a linear program.
    exercises:
      - id: model-joinery
        title: The joinery
        task: model
        statement: |-
          A joinery plans its week. A table takes 5 boards and 3 hours at the bench, and earns 70. A chair takes 2 boards
          and 2 hours, and earns 40. There are 40 boards and 30 hours, and the shop can sell at most 12 chairs.
          Work may be left half done, so fractions are fine. What should it make to earn the most?
        problem: |-
          max 70 tables + 40 chairs
          wood: 5 tables + 2 chairs <= 40
          bench: 3 tables + 2 chairs <= 30
          sales: chairs <= 12
        story:
          objective: the profit
          variables:
            tables: [table, tables]
            chairs: [chair, chairs]
          breaches:
            wood: needs more wood than there is
            bench: takes more hours than the bench has
            sales: makes more chairs than the shop can sell
      - id: model-porridge
        title: Breakfast at the hut
        task: model
        statement: |-
          The cook at a mountain hut wants the cheapest breakfast with at least 24 g of protein, at least 10 g of fibre
          and at most 30 g of sugar. Any part of a scoop or a cup can be served.

          | | Protein (g) | Fibre (g) | Sugar (g) | Cost |
          |---|--:|--:|--:|--:|
          | Scoop of oats | 5 | 4 | 1 | 12 |
          | Cup of milk | 8 | 0 | 12 | 25 |
          | Scoop of nuts | 6 | 3 | 2 | 40 |

          Nobody will eat more than 3 scoops of oats.
        problem: |-
          min 12 oats + 25 milk + 40 nuts
          protein: 5 oats + 8 milk + 6 nuts >= 24
          fibre: 4 oats + 3 nuts >= 10
          sugar: oats + 12 milk + 2 nuts <= 30
          appetite: oats <= 3
        story:
          objective: the cost
          variables:
            oats: [scoop of oats, scoops of oats]
            milk: [cup of milk, cups of milk]
            nuts: [scoop of nuts, scoops of nuts]
          breaches:
            protein: has too little protein
            fibre: has too little fibre
            sugar: has too much sugar
            appetite: has more oats than anyone will eat
      - id: model-bronze
        title: Bronze for a bell
        task: model
        statement: |-
          A foundry needs exactly 500 kg of metal for a bell, with at least 20% and at most 24% tin, and at most 1% lead.
          It melts down old bells (25% tin, 2% lead, 6 a kg), bearings (10% tin, no lead, 5 a kg) and pure tin (22 a kg).
          Only 300 kg of bearings are to be had. Nothing is lost in the melt. Which mix costs least?
        problem: |-
          min 6 bells + 5 bearings + 22 tin
          weight: bells + bearings + tin = 500
          soft: 0.25 bells + 0.1 bearings + tin >= 100
          brittle: 0.25 bells + 0.1 bearings + tin <= 120
          lead: 0.02 bells <= 5
          stock: bearings <= 300
        story:
          objective: the cost
          variables:
            bells: kg of old bells
            bearings: kg of bearings
            tin: kg of pure tin
          breaches:
            weight: [weighs too little, weighs too much]
            soft: has too little tin in it
            brittle: has too much tin in it
            lead: has too much lead in it
            stock: uses more bearings than can be had
      - id: model-juice
        title: Orchard blend
        task: model
        statement: |-
          A press sells a blend of apple, pear and cherry juice at 5 a litre, and can sell any amount. A litre of apple juice
          costs it 2, of pear 1 and of cherry 6. At least a tenth of the blend must be cherry, and at most 30% pear.
          It can buy at most 600 litres of apple juice, and its vat holds at most 1200 litres of blend.
          Which blend gives the largest profit, that is, sales less the cost of the juice?
        problem: |-
          max 3 apple + 4 pear - cherry
          colour: cherry >= 0.1 (apple + pear + cherry)
          taste: pear <= 0.3 (apple + pear + cherry)
          harvest: apple <= 600
          vat: apple + pear + cherry <= 1200
        story:
          objective: the profit
          variables:
            apple: [litre of apple juice, litres of apple juice]
            pear: [litre of pear juice, litres of pear juice]
            cherry: [litre of cherry juice, litres of cherry juice]
          breaches:
            colour: has too small a share of cherry
            taste: has too large a share of pear
            harvest: needs more apple juice than can be bought
            vat: overflows the vat
      - id: model-harbour
        title: Harbour watch
        task: model
        statement: |-
          A harbour is watched day and night. It needs at least 3 people from midnight to 6:00, at least 8 from 6:00 to noon,
          at least 10 from noon to 18:00 and at least 6 from 18:00 to midnight. A shift lasts twelve hours and starts at one of
          those four times, and every day is the same. A shift that includes the hours from midnight to 6:00 is paid 150,
          and any other 120. Find the lowest daily wage bill, allowing fractions of a person.
        problem: |-
          min 150x1 + 120x2 + 120x3 + 150x4
          night: x4 + x1 >= 3
          morning: x1 + x2 >= 8
          afternoon: x2 + x3 >= 10
          evening: x3 + x4 >= 6
        story:
          objective: the wage bill
          variables:
            x1: [person starting at midnight, people starting at midnight]
            x2: [person starting at 6:00, people starting at 6:00]
            x3: [person starting at noon, people starting at noon]
            x4: [person starting at 18:00, people starting at 18:00]
          breaches:
            night: leaves too few on watch at night
            morning: leaves too few on watch in the morning
            afternoon: leaves too few on watch in the afternoon
            evening: leaves too few on watch in the evening
      - id: model-kayaks
        title: Kayaks for the season
        task: model
        statement: |-
          A boatyard must deliver exactly 30 kayaks in April, 60 in May and 70 in June. It can build at most 55 a month, at 400
          each in April, 420 in May and 460 in June. Kayaks that are not delivered in a month go into the shed, which holds at
          most 25 and costs 15 for each kayak in it at the end of April or of May. The yard begins April with 5 kayaks, and must
          end June with none. Find the cheapest plan, allowing fractions.
        problem: |-
          min 400b1 + 420b2 + 460b3 + 15k1 + 15k2
          april: 5 + b1 - k1 = 30
          may: k1 + b2 - k2 = 60
          june: k2 + b3 = 70
          yard1: b1 <= 55
          yard2: b2 <= 55
          yard3: b3 <= 55
          shed1: k1 <= 25
          shed2: k2 <= 25
        story:
          objective: the cost
          variables:
            b1: [kayak built in April, kayaks built in April]
            b2: [kayak built in May, kayaks built in May]
            b3: [kayak built in June, kayaks built in June]
            k1: [kayak kept at the end of April, kayaks kept at the end of April]
            k2: [kayak kept at the end of May, kayaks kept at the end of May]
          breaches:
            april: [falls short in April, leaves kayaks unaccounted for in April]
            may: [falls short in May, leaves kayaks unaccounted for in May]
            june: [falls short in June, has kayaks left at the end of June]
            yard1: builds too many in April
            yard2: builds too many in May
            yard3: builds too many in June
            shed1: overfills the shed in April
            shed2: overfills the shed in May
      - id: model-gravel
        title: Gravel for three roads
        task: model
        statement: |-
          Two pits supply gravel for three roads. The north pit can give at most 90 tonnes and the south pit at most 70.
          Road 1 must get exactly 40 tonnes, road 2 exactly 55 and road 3 exactly 45. Haul it as cheaply as you can.

          | Cost of a tonne | Road 1 | Road 2 | Road 3 |
          |---|--:|--:|--:|
          | North pit | 4 | 7 | 9 |
          | South pit | 8 | 5 | 3 |
        problem: |-
          min 4n1 + 7n2 + 9n3 + 8s1 + 5s2 + 3s3
          north: n1 + n2 + n3 <= 90
          south: s1 + s2 + s3 <= 70
          road1: n1 + s1 = 40
          road2: n2 + s2 = 55
          road3: n3 + s3 = 45
        story:
          objective: the cost of hauling
          variables:
            n1: [tonne from the north pit to road 1, tonnes from the north pit to road 1]
            n2: [tonne from the north pit to road 2, tonnes from the north pit to road 2]
            n3: [tonne from the north pit to road 3, tonnes from the north pit to road 3]
            s1: [tonne from the south pit to road 1, tonnes from the south pit to road 1]
            s2: [tonne from the south pit to road 2, tonnes from the south pit to road 2]
            s3: [tonne from the south pit to road 3, tonnes from the south pit to road 3]
          breaches:
            north: takes more than the north pit can give
            south: takes more than the south pit can give
            road1: [leaves road 1 short, brings road 1 too much]
            road2: [leaves road 2 short, brings road 2 too much]
            road3: [leaves road 3 short, brings road 3 too much]
      - id: model-dairy
        title: The dairy
        task: model
        statement: |-
          A dairy has 900 litres of milk from its own herd, and can buy at most 400 more at 1 a litre. A kg of cheese takes
          10 litres and sells for 14; a kg of yoghurt takes 2 litres and sells for 3. Milk may be left unused.
          The cellar takes at most 80 kg of cheese, and the dairy's stall wants at least twice as much yoghurt as cheese, by
          weight. Make sales less the cost of the bought milk as large as you can.
        problem: |-
          max 14 cheese + 3 yoghurt - bought
          milk: 10 cheese + 2 yoghurt <= 900 + bought
          market: bought <= 400
          cellar: cheese <= 80
          stall: yoghurt >= 2 cheese
        story:
          objective: the profit
          variables:
            cheese: kg of cheese
            yoghurt: kg of yoghurt
            bought: [litre of bought milk, litres of bought milk]
          breaches:
            milk: uses more milk than the dairy has
            market: buys more milk than is for sale
            cellar: overfills the cellar
            stall: has too little yoghurt for that much cheese
      - id: model-shelves
        title: Cutting shelves
        task: model
        statement: |-
          A school needs at least 50 long shelves, of 120 cm, and at least 90 short ones, of 70 cm. They are sawn from planks
          of 300 cm in three ways: into two long shelves, into one long and two short, or into four short.
          Use as few planks as you can, allowing fractions.
        problem: |-
          min x1 + x2 + x3
          long: 2x1 + x2 >= 50
          short: 2x2 + 4x3 >= 90
        story:
          objective: the number of planks
          variables:
            x1: [plank sawn into two long, planks sawn into two long]
            x2: [plank sawn into one long and two short, planks sawn into one long and two short]
            x3: [plank sawn into four short, planks sawn into four short]
          breaches:
            long: gives too few long shelves
            short: gives too few short shelves
