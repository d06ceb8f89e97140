"""L-moments, marginals, correlation structures and the latent Gaussian core."""
