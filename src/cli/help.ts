export const HELP = `Solve a shipping plan in an Excel workbook, with proof.

Usage
  transportdecomp solve FILE [options]       solve the model in FILE, which is never changed
  transportdecomp example FILE.xlsx          write an example that is ready to solve
  transportdecomp site --url URL --out DIR   write the add-in's files and manifest, ready to host

Options of solve
  --out RESULT.xlsx    also write the result sheets to this workbook
  --json               print one JSON object in place of the report
  --steps              add the method's working to --out or --json
  --sensitivity        add exact marginal values and each route's range of cost
  --partial            if no plan exists, give the one that misses the fewest units

Where the model is
  --sheet NAME         the sheet that holds the model
  --supply REF         the cells to read, such as E4:E6 or 'My data'!E4:E6, or a name;
  --demand REF           these win over the workbook's names
  --cost REF
  --objective min|max  minimise cost or maximise profit
  --name NAME=REF      any name, for this run only, such as RouteCost=D2:D90 or MaxOpen=2;
                         may be repeated
  --from names|solver  which to solve where the names and a Solver model differ

When sites are chosen
  --gap SHARE          stop within this share of the best possible total: 0.01 or 1%
  --time-limit SECONDS stop after this long, with the best plan so far

Options of example
  --kind KIND          power (the paper's section 3, the default), exp (its section 5),
                         cities, depots (with two carriers) or sites (which depots to open)
  --force              replace FILE.xlsx if it exists

Options of site
  --namespace NAME     call the function as NAME.TRANSPORTDECOMP

  -h, --help           show this text
  -v, --version        show the version

Exit codes: 0 solved or stopped with a plan, 1 no plan exists (also with --partial),
2 bad input, usage or a question to answer.`;
