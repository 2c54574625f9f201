/* shop */
max: 3x 2y - w;
c: x + y <= 4;
c: >= 1;
-2 <= x - w <= 8;
3 y >= 2; // bound
w >= -1e30;
int x;
sec y;
