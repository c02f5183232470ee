"""The fits of a bearing on its shaft and in its housing."""
