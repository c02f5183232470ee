"""The seats' classes, the clearance after mounting, and the seats' finish."""
