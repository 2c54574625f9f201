task: hungarian
exercises:
  - title: Three vans
    statement: Each van takes one round. The entries are litres of fuel.
    problem: |
      ,Coast,Hills,Town
      Blue,5,9,8
      Green,4,10,6
      Red,3,11,9
  - title: Four translators
    statement: Each translator takes one text, and the entries are days. You may have to adjust more than once.
    problem: |
      ,Law,Menu,Novel,Play
      Ida,6,3,11,9
      Jon,8,2,9,12
      Kim,7,4,13,10
      Lou,5,9,6,4
  - title: The best team
    statement: The entries are points, and more is better. One of the four players will sit out.
    direction: max
    problem: |
      ,Bat,Bowl,Keep
      Mo,9,7,4
      Nia,8,3,5
      Oli,6,8,2
      Pat,7,5,3
