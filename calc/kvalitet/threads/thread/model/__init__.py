"""What follows from the limits that the families give: engagement, clearances and inspection."""
