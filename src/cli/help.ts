export const HELP = `Solve a shipping plan in an Excel workbook, with proof.

Usage
  transportdecomp solve FILE [options]       solve the model in FILE, which is never changed
  transportdecomp example FILE.xlsx          write an example that is ready to solve
  transportdecomp site --url URL --out DIR   write the add-in's files and manifest, ready to host

Options of solve
  --out RESULT.xlsx    also write the result sheets to this workbook
  --json               print one JSON object in place of the report
  --steps              add the method's working to --out or --json
  --sheet NAME         the sheet that holds the model
  --supply REF         the cells to read, such as E4:E6 or 'My data'!E4:E6, or a name;
  --demand REF           these win over the workbook's names
  --cost REF
  --objective min|max  minimise cost or maximise profit

Options of example
  --kind KIND          power (the paper's section 3, the default), exp (its section 5) or cities
  --force              replace FILE.xlsx if it exists

Options of site
  --namespace NAME     call the function as NAME.TRANSPORTDECOMP

  -h, --help           show this text
  -v, --version        show the version

Exit codes: 0 solved, 1 no plan exists, 2 bad input or usage.`;
