"""The roughness and the finishing process that go with a tolerance grade."""
