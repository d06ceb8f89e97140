"""One series as a latent normal process with cycles and a long memory, solved in linear time."""
