"""What every part of the generator uses: paths, the cache, errors, wording and written Markdown."""
