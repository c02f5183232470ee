"""One language's Markdown: chapters, calculators, tables and a course's pages, with their navigation."""
