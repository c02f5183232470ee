"""The whole site: its languages side by side, the search index, link checks, the output folder, a local server."""
