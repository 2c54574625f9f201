export const help: string = `Pivot Tutor: linear programming in exact arithmetic, one pivot at a time.

Usage
  pivot-tutor pivot FILE [ROW,COLUMN …]   judge each pivot, and show the tableau and Q
  pivot-tutor solve FILE [--steps]        give the answer with its proof
  pivot-tutor convert FILE --to F         write the problem as text, lp, mps or latex

FILE holds a problem or a tableau; - is standard input. Rows and columns count from 1,
since row 0 holds the costs and column 0 the constants.

Options
  --method M        standard (the default), simplex, dual-simplex or free
  --rule R          dantzig (the default), any, bland, lexicographic or greatest-improvement
  --basis x3,x4     start from this basis
  --free W          split each free variable (the default), or give them one shift
  --format F        text, tableau, lp, lpsolve or mps; found from the content if not given
  --steps           show every pivot of the automatic run
  --time-limit S    give up after S seconds
  --json            print JSON
  --help            print this
  --version         print the version

Exit status: 0 for any answer, a wrong pivot or an infeasible problem included; 2 for bad input.

Example
  printf 'max 3x + 2y\\nx + y <= 4\\nx + 3y <= 6\\n' | pivot-tutor pivot - 2,1 1,1
`;
