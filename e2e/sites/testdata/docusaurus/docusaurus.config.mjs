const baseUrl = "/course/";

// Lets a page import a file's text, by adding ?raw to its name.
const rawImports = () => ({
  name: "raw-imports",
  configureWebpack: () => ({ module: { rules: [{ resourceQuery: /^\?raw$/, type: "asset/source" }] } }),
});

export default {
  title: "Course",
  url: "https://example.org",
  baseUrl,
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]],
  themeConfig: { navbar: { title: "Course" } },
  plugins: [rawImports],
  scripts: [{ src: `${baseUrl}arc/arc-clique.js`, type: "module" }],
};
