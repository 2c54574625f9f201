NAME shop
OBJSENSE
 MAX
ROWS
 N gain
 L wood
 E glue
COLUMNS
 m 'MARKER' 'INTORG'
 x gain 3 wood 1
 m 'MARKER' 'INTEND'
 y gain 2 glue 1.5
RHS
 b wood 4 gain 1
RANGES
 r glue -2
BOUNDS
 MI b y
 UP b y 7
ENDATA
