"""The latent process behind a network's series: its definition, its sampler and its fit."""
