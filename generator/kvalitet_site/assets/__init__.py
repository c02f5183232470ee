"""What all pages share: styles and scripts, the font, icons, licences, the Pyodide bundle and the offline files."""
