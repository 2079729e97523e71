/** The development server's options, but for its certificate. */
export const DEV_SERVER = {
  host: "localhost",
  port: 3000,
  // Unless the host is listed, the server answers 403 when Excel on the web asks for the ribbon's icons.
  allowedHosts: ["localhost"],
  headers: { "Access-Control-Allow-Origin": "*" },
  static: false,
  hot: false,
};
