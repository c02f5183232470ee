"""The equivalent load, the life, and all else that a bearing is held to."""
