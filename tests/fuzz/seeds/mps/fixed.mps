* pivot-tutor: objective times -3
NAME
ROWS
 N  COST
 G  MY ROW
COLUMNS
    MY COL    COST               1.0
              MY ROW             2.0
RHS
              MY ROW             4.0
ENDATA
