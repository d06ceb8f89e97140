"""The plugin's life cycle, Processing provider and dock."""
